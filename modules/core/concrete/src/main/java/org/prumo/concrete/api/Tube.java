package org.prumo.concrete.api;

/**
 * A web in torsion. Its flanges are left out.
 *
 * @param cornerBar from a face to the axis of a corner bar
 * @param link from a face to the axis of the links
 */
public record Tube(Web web, double cornerBar, double link) {}
