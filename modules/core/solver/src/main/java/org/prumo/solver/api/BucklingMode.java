package org.prumo.solver.api;

/**
 * A factor on the loads at which the frame buckles, and the shape, whose largest translation is
 * one.
 */
public record BucklingMode(double factor, Response shape) {}
