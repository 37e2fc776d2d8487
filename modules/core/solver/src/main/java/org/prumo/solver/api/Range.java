package org.prumo.solver.api;

/** The least and the greatest value of something. */
public record Range(double min, double max) {
  public Range union(Range other) {
    return new Range(Math.min(min, other.min), Math.max(max, other.max));
  }

  /** The larger of the two sizes. */
  public double magnitude() {
    return Math.max(Math.abs(min), Math.abs(max));
  }
}
