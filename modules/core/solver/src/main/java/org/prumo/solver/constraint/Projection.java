package org.prumo.solver.constraint;

import java.util.List;

/** Makes a vector as short as adding multiples of some rows can make it. */
final class Projection {
  private static final int MOST_STEPS = 2000;
  private static final double CONVERGED = 1e-28;

  private Projection() {}

  /** Conjugate gradients on the normal equations, in place. */
  static void shorten(double[] vector, List<Row> rows) {
    if (rows.isEmpty()) {
      return;
    }
    double[] gradient = new double[rows.size()];
    double[] search = new double[rows.size()];
    double size = squares(vector);
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      for (int i = 0; i < gradient.length; i++) {
        gradient[i] = rows.get(i).dot(vector);
      }
      double steepness = squares(gradient);
      if (!(steepness > CONVERGED * size)) {
        return;
      }
      double[] change = new double[vector.length];
      double descent = 0;
      for (int i = 0; i < search.length; i++) {
        search[i] = gradient[i] + steepness / previous * search[i];
        rows.get(i).addTo(change, search[i]);
        descent += search[i] * gradient[i];
      }
      double reach = squares(change);
      if (!(descent * descent > CONVERGED * size * reach)) {
        return;
      }
      for (int i = 0; i < vector.length; i++) {
        vector[i] -= descent / reach * change[i];
      }
      previous = steepness;
    }
  }

  private static double squares(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return sum;
  }
}
