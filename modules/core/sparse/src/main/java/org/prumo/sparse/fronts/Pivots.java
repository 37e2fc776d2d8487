package org.prumo.sparse.fronts;

/** Judges and records the pivots of one factorisation, by place. */
final class Pivots {
  /** A pivot no larger than this share of its diagonal is rounding error. */
  private static final double NEGLIGIBLE = 1e-14;

  final double[] diagonal;
  final double[] values;

  /** Whether negative pivots are taken, giving L S Lᵀ with S = ±1. */
  final boolean signed;

  Pivots(Plan plan, double[] matrix, boolean signed) {
    this.signed = signed;
    values = new double[plan.size()];
    diagonal = new double[plan.size()];
    for (int unknown = 0; unknown < diagonal.length; unknown++) {
      diagonal[plan.placeOf(unknown)] = Math.abs(matrix[plan.columnStart[unknown]]);
    }
  }

  /**
   * Records a pivot and returns 1/√|pivot|. A failed pivot gives zero, which strikes out its
   * column, so that every thread finishes and the first failure is the same on any number of them.
   */
  double take(int place, double pivot) {
    values[place] = pivot;
    if (!signed) {
      return fails(place) ? 0 : 1 / Math.sqrt(pivot);
    }
    return 1 / Math.sqrt(Math.max(Math.abs(pivot), Math.max(Math.ulp(diagonal[place]), 1e-100)));
  }

  boolean fails(int place) {
    return !(values[place] > NEGLIGIBLE * diagonal[place]);
  }

  boolean isNegative(int place) {
    return signed && values[place] < 0;
  }
}
