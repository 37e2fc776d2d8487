package org.prumo.site.wind;

import org.prumo.design.api.MadeCase;

/**
 * One way in which the wind may act.
 *
 * @param caseId the case whose factors it takes
 * @param straight whether it is the full wind from one side, not oblique or off centre
 */
public record Blow(String caseId, MadeCase.Alternative loads, boolean straight) {}
