package org.prumo.solver.eigen;

import java.util.function.DoubleUnaryOperator;

/** The greatest value of a function that is smooth, and waves little, between some breaks. */
final class Peak {
  private static final int SAMPLES = 8;
  private static final int REFINEMENTS = 20;

  /** The share of a step at which to look whether the function is still rising at an end. */
  private static final double NUDGE = 1e-4;

  private Peak() {}

  static double of(DoubleUnaryOperator function, double[] breaks) {
    double peak = Double.NEGATIVE_INFINITY;
    for (int piece = 0; piece + 1 < breaks.length; piece++) {
      peak = Math.max(peak, between(function, breaks[piece], breaks[piece + 1]));
    }
    return peak;
  }

  private static double between(DoubleUnaryOperator function, double from, double to) {
    double step = (to - from) / SAMPLES;
    double best = from;
    double peak = function.applyAsDouble(from);
    for (int i = 1; i <= SAMPLES; i++) {
      double value = function.applyAsDouble(from + i * step);
      best = value > peak ? from + i * step : best;
      peak = Math.max(peak, value);
    }
    double nearer = best + Math.signum((from + to) / 2 - best) * step * NUDGE;
    if (Math.abs(best - (from + to) / 2) > (to - from - step) / 2
        && function.applyAsDouble(nearer) <= peak) {
      return peak;
    }
    for (int i = 0; i < REFINEMENTS; i++) {
      step /= 2;
      for (double at : new double[] {Math.max(from, best - step), Math.min(to, best + step)}) {
        double value = function.applyAsDouble(at);
        best = value > peak ? at : best;
        peak = Math.max(peak, value);
      }
    }
    return peak;
  }
}
