package org.prumo.profiles.api;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The shape of a moment diagram between two braced points.
 *
 * @param quarter the size of the moment at a quarter of the length; threeQuarters likewise
 * @param peak the moment of greatest size, with its sign
 * @param bulge how far the diagram departs from the line between its ends, at most
 * @param sways whether an end is free, so that the shape earns no benefit
 */
public record Moments(
    double start,
    double quarter,
    double middle,
    double threeQuarters,
    double end,
    double peak,
    double bulge,
    boolean sways) {
  /** A bulge below this share of the peak counts as no load across the member. */
  private static final double STRAIGHT = 0.02;

  private static final int SAMPLES = 16;

  public static Moments uniform(double moment) {
    return of(share -> moment);
  }

  /** From the moment at each share of the length. */
  public static Moments of(DoubleUnaryOperator moment) {
    return of(
        moment,
        IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> (double) i / SAMPLES).toArray(),
        false);
  }

  /** The same, with the shares of the length at which the peak may lie. */
  public static Moments of(DoubleUnaryOperator moment, double[] shares, boolean sways) {
    double start = moment.applyAsDouble(0);
    double end = moment.applyAsDouble(1);
    double peak = abs(start) > abs(end) ? start : end;
    double bulge = 0;
    for (double share : shares) {
      double here = moment.applyAsDouble(share);
      peak = abs(here) > abs(peak) ? here : peak;
      bulge = max(bulge, abs(here - start - (end - start) * share));
    }
    return new Moments(
        start,
        moment.applyAsDouble(0.25),
        moment.applyAsDouble(0.5),
        moment.applyAsDouble(0.75),
        end,
        peak,
        bulge,
        sways);
  }

  public double size() {
    return abs(peak);
  }

  /** The same shape with another peak; uniform if it has none. */
  public Moments scaledTo(double size) {
    if (peak == 0) {
      return uniform(size);
    }
    double k = size / size();
    return new Moments(
        k * start, k * quarter, k * middle, k * threeQuarters, k * end, k * peak, k * bulge, sways);
  }

  public boolean isStraight() {
    return bulge <= STRAIGHT * size();
  }

  /** The end moment of greater size, with its sign. */
  public double greaterEnd() {
    return abs(start) > abs(end) ? start : end;
  }

  /** The lesser end moment over the greater: 1 in single curvature, −1 in double. */
  public double endRatio() {
    return greaterEnd() == 0 ? 1 : (abs(start) > abs(end) ? end : start) / greaterEnd();
  }

  /** Kirby and Nethercot's factor for the moment's gradient, from the quarter points. */
  public double gradientFactor() {
    return sways || peak == 0
        ? 1
        : min(
            3,
            12.5
                * size()
                / (2.5 * size() + 3 * abs(quarter) + 4 * abs(middle) + 3 * abs(threeQuarters)));
  }
}
