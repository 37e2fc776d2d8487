package org.prumo.beam.forces;

/**
 * An end of a line where another beam goes on in its plane, with no column to join the two.
 *
 * @param rigid whether a moment passes between them
 * @param supported whether a support holds it up
 */
public record Joint(double at, boolean rigid, boolean supported) {}
