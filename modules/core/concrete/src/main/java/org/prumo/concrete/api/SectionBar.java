package org.prumo.concrete.api;

/** A bar where it crosses a section, measured from the centroid of the concrete. */
public record SectionBar(double y, double z, double diameter) {
  public double area() {
    return Math.PI * diameter * diameter / 4;
  }

  /** The clear distance to another bar. */
  public double gap(SectionBar other) {
    double dy = y - other.y;
    double dz = z - other.z;
    return Math.sqrt(dy * dy + dz * dz) - (diameter + other.diameter) / 2;
  }
}
