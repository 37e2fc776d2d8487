package org.prumo.concrete.api;

/**
 * Bars at one level.
 *
 * @param depth of their axes below the top
 * @param area of them all; less than their true area where they are not fully anchored
 */
public record Layer(double depth, double area) {}
