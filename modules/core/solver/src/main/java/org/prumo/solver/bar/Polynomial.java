package org.prumo.solver.bar;

import java.util.Arrays;

/** Polynomials as arrays of coefficients, the constant first. */
final class Polynomial {
  private static final double[] NO_ROOTS = {};
  private static final int BISECTIONS = 36;

  /** Longer ones are Taylor series over a stretch too short for them to wave. */
  private static final int EXACT_TERMS = 6;

  private static final int SERIES_DEPTH = 3;
  private static final int SERIES_INTERVALS = 8;

  private Polynomial() {}

  static double value(double[] p, double t) {
    double sum = 0;
    for (int k = p.length - 1; k >= 0; k--) {
      sum = sum * t + p[k];
    }
    return sum;
  }

  static double slope(double[] p, double t) {
    double sum = 0;
    for (int k = p.length - 1; k >= 1; k--) {
      sum = sum * t + k * p[k];
    }
    return sum;
  }

  /** The integral from zero to a place. */
  static double area(double[] p, double t) {
    double sum = 0;
    for (int k = p.length - 1; k >= 0; k--) {
      sum = sum * t + p[k] / (k + 1);
    }
    return sum * t;
  }

  static double[] derivative(double[] p) {
    double[] d = new double[Math.max(1, p.length - 1)];
    for (int k = 1; k < p.length; k++) {
      d[k - 1] = k * p[k];
    }
    return d;
  }

  /** The same function, measured from a new origin. */
  static double[] about(double[] p, double origin) {
    double[] moved = p.clone();
    for (int i = 0; i < moved.length - 1; i++) {
      for (int k = moved.length - 2; k >= i; k--) {
        moved[k] += origin * moved[k + 1];
      }
    }
    return moved;
  }

  /** The places between zero and an end where it turns, ascending. */
  static double[] turningPoints(double[] p, double end) {
    return p.length <= 2 ? NO_ROOTS : roots(derivative(p), end, 0);
  }

  /** A polynomial crosses zero at most once between two roots of its derivative. */
  private static double[] roots(double[] p, double end, int depth) {
    int terms = p.length;
    while (terms > 0 && p[terms - 1] == 0) {
      terms--;
    }
    if (terms <= 1) {
      return NO_ROOTS;
    }
    if (terms == 2) {
      double root = -p[0] / p[1];
      return root > 0 && root < end ? new double[] {root} : NO_ROOTS;
    }
    double[] fences =
        terms > EXACT_TERMS && depth >= SERIES_DEPTH
            ? evenPlaces(end)
            : roots(derivative(p), end, depth + 1);
    double[] found = new double[fences.length + 1];
    int count = 0;
    double from = 0;
    for (int i = 0; i <= fences.length; i++) {
      double to = i < fences.length ? fences[i] : end;
      if ((value(p, from) < 0) != (value(p, to) < 0)) {
        found[count++] = bisect(p, from, to);
      }
      from = to;
    }
    return Arrays.copyOf(found, count);
  }

  private static double[] evenPlaces(double end) {
    double[] places = new double[SERIES_INTERVALS - 1];
    Arrays.setAll(places, i -> end * (i + 1) / SERIES_INTERVALS);
    return places;
  }

  private static double bisect(double[] p, double from, double to) {
    boolean rising = value(p, from) < 0;
    double low = from;
    double high = to;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if ((value(p, middle) < 0) == rising) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }
}
