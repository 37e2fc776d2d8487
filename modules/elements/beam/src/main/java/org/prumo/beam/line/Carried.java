package org.prumo.beam.line;

/** Another beam that rests on the line between its supports, and must be hung up. */
public record Carried(String id, double at, double width, double depth) {}
