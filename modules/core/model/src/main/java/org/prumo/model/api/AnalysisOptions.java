package org.prumo.model.api;

import java.util.Set;

/**
 * How the model is analysed.
 *
 * @param held the directions out of the plane of a plane model; none in space
 * @param modes how many modes of vibration to find
 */
public record AnalysisOptions(
    Set<Direction> held,
    boolean shearDeformation,
    boolean secondOrder,
    boolean buckling,
    int modes) {}
