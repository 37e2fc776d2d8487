package org.prumo.beam.forces;

/**
 * What the web's truss needs to know of a span's bars.
 *
 * @param d the lesser effective depth of its two faces
 * @param cornerBar from a face to the axis of a corner bar
 * @param link from a face to the axis of the links
 */
public record Fit(double d, double cornerBar, double link) {}
