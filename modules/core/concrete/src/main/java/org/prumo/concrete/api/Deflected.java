package org.prumo.concrete.api;

import java.util.Arrays;

/**
 * A deflected span. Downward is positive, and a slope is the rate at which the deflection grows
 * along the span.
 *
 * @param down at each of the span's stations
 */
@SuppressWarnings("ArrayRecordComponent") // long rows of numbers, never compared
public record Deflected(Span span, double[] down, double startSlope, double endSlope) {
  /** The station that moves most, up or down. */
  public int peak() {
    int peak = 0;
    for (int i = 1; i < down.length; i++) {
      if (Math.abs(down[i]) > Math.abs(down[peak])) {
        peak = i;
      }
    }
    return peak;
  }

  /** The deflection there, with its sign. */
  public double greatest() {
    return down[peak()];
  }

  /** This cantilever with its root turned to a slope, such as that at the end of its back span. */
  public Deflected turned(double slope) {
    double[] at = span.at();
    double root = span.held() == Span.Held.END ? at[at.length - 1] : at[0];
    double[] moved = new double[down.length];
    Arrays.setAll(moved, i -> down[i] + slope * (at[i] - root));
    return new Deflected(span, moved, startSlope + slope, endSlope + slope);
  }

  public Deflected times(double factor) {
    return plus(this, factor - 1);
  }

  /** This and a multiple of another shape of the same span. */
  public Deflected plus(Deflected other, double factor) {
    double[] sum = new double[down.length];
    Arrays.setAll(sum, i -> down[i] + factor * other.down[i]);
    return new Deflected(
        span, sum, startSlope + factor * other.startSlope, endSlope + factor * other.endSlope);
  }
}
