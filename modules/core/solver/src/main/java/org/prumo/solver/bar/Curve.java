package org.prumo.solver.bar;

import java.util.Arrays;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Side;

/** A quantity along a bar: between each two breaks, a polynomial measured from the first. */
public final class Curve {
  /** Places nearer than this fraction of the length are one place. */
  static final double SAME_PLACE = 1e-9;

  private final double[] breaks;
  private final double[][] pieces;

  Curve(double[] breaks, double[][] pieces) {
    this.breaks = breaks;
    this.pieces = pieces;
  }

  public static Curve constant(double length, double value) {
    return new Curve(new double[] {0, length}, new double[][] {{value}});
  }

  boolean isConstant() {
    return pieces.length == 1 && pieces[0].length == 1;
  }

  double[] breaks() {
    return breaks;
  }

  /** The piece on one side of a place; at either end, the one inside. */
  public static int pieceAt(double[] breaks, double at, Side side) {
    double nudge = SAME_PLACE * breaks[breaks.length - 1];
    int found = Arrays.binarySearch(breaks, side == Side.AFTER ? at + nudge : at - nudge);
    return Math.max(0, Math.min(breaks.length - 2, found >= 0 ? found : -found - 2));
  }

  double value(int piece, double at) {
    return Polynomial.value(pieces[piece], at - breaks[piece]);
  }

  double slope(int piece, double at) {
    return Polynomial.slope(pieces[piece], at - breaks[piece]);
  }

  /** Its polynomial over a stretch that holds no break, measured from the stretch's start. */
  double[] over(double from, double to) {
    int piece = pieceAt(breaks, (from + to) / 2, Side.AFTER);
    return Polynomial.about(pieces[piece], from - breaks[piece]);
  }

  double area(double from, double to) {
    double sum = 0;
    for (int i = 0; i < pieces.length; i++) {
      double low = Math.max(from, breaks[i]) - breaks[i];
      double high = Math.min(to, breaks[i + 1]) - breaks[i];
      if (high > low) {
        sum += Polynomial.area(pieces[i], high) - Polynomial.area(pieces[i], low);
      }
    }
    return sum;
  }

  Curve derivative() {
    double[][] slopes = new double[pieces.length][];
    Arrays.setAll(slopes, i -> Polynomial.derivative(pieces[i]));
    return new Curve(breaks, slopes);
  }

  /** The weighted sum of curves that have the same breaks. */
  static Curve sum(double[] weights, Curve... curves) {
    double[][] sums = new double[curves[0].pieces.length][];
    for (int i = 0; i < sums.length; i++) {
      int terms = 0;
      for (Curve curve : curves) {
        terms = Math.max(terms, curve.pieces[i].length);
      }
      sums[i] = new double[terms];
      for (int c = 0; c < curves.length; c++) {
        double[] p = curves[c].pieces[i];
        for (int k = 0; k < p.length; k++) {
          sums[i][k] += weights[c] * p[k];
        }
      }
    }
    return new Curve(curves[0].breaks, sums);
  }

  public Curve times(double factor) {
    return sum(new double[] {factor}, this);
  }

  /** The stretch between two places, measured from the first. */
  public Curve part(double from, double to) {
    int first = pieceAt(breaks, from, Side.AFTER);
    int count = Math.max(first, pieceAt(breaks, to, Side.BEFORE)) - first + 1;
    double[] places = new double[count + 1];
    double[][] kept = Arrays.copyOfRange(pieces, first, first + count);
    kept[0] = Polynomial.about(kept[0], from - breaks[first]);
    for (int i = 1; i < count; i++) {
      places[i] = breaks[first + i] - from;
    }
    places[count] = to - from;
    return new Curve(places, kept);
  }

  /** Its true extremes. */
  public Range range() {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < pieces.length; i++) {
      double[] p = pieces[i];
      double length = breaks[i + 1] - breaks[i];
      double last = Polynomial.value(p, length);
      min = Math.min(min, Math.min(p[0], last));
      max = Math.max(max, Math.max(p[0], last));
      for (double t : Polynomial.turningPoints(p, length)) {
        double peak = Polynomial.value(p, t);
        min = Math.min(min, peak);
        max = Math.max(max, peak);
      }
    }
    return new Range(min, max);
  }
}
