package org.prumo.analysis.api;

import java.util.List;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.FrameLoad;

/**
 * The share of a case's loads that lies on one span or one node, and comes and goes as a whole.
 *
 * @param label such as "V1:2" for the second span of V1
 */
public record Patch(String label, Vector centre, List<FrameLoad> loads) {}
