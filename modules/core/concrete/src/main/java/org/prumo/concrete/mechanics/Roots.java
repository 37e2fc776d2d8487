package org.prumo.concrete.mechanics;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function of one variable is zero, or lowest. */
public final class Roots {
  private static final int MOST_STEPS = 200;

  private Roots() {}

  /** By the Illinois method, between two places where the function has opposite signs. */
  public static double between(DoubleUnaryOperator function, double from, double to) {
    double older = from;
    double newer = to;
    double atOlder = function.applyAsDouble(older);
    double atNewer = function.applyAsDouble(newer);
    double close = 1e-13 * Math.min(Math.abs(atOlder), Math.abs(atNewer));
    if (atOlder == 0) {
      return older;
    }
    for (int step = 0; step < MOST_STEPS; step++) {
      if (Math.abs(atNewer) <= close || Math.abs(newer - older) < 1e-13) {
        break;
      }
      double next = newer - atNewer * (newer - older) / (atNewer - atOlder);
      double atNext = function.applyAsDouble(next);
      if ((atNext > 0) == (atNewer > 0)) {
        atOlder /= 2;
      } else {
        older = newer;
        atOlder = atNewer;
      }
      newer = next;
      atNewer = atNext;
    }
    return newer;
  }

  /** Where a function that falls and then rises is lowest, between two places. */
  public static double lowest(DoubleUnaryOperator function, double from, double to) {
    double low = from;
    double high = to;
    while (high - low > 1e-12) {
      double third = (high - low) / 3;
      if (function.applyAsDouble(low + third) <= function.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return low;
  }
}
