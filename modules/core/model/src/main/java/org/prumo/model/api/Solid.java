package org.prumo.model.api;

import java.util.List;

/** A prism: a flat outline, which need not be convex, swept along a vector. */
public record Solid(List<Vector> base, Vector sweep) {}
