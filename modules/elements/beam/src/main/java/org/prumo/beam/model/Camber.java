package org.prumo.beam.model;

/** How far the formwork of the span that holds a place is raised, at its middle or its tip. */
public record Camber(double at, double rise) {}
