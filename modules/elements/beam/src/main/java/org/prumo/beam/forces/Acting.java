package org.prumo.beam.forces;

import org.prumo.solver.api.Forces;

/** The forces that act together at a place, in the loading that is worst there. */
public record Acting(Forces forces, Pattern pattern) {}
