package org.prumo.solver.eigen;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.prumo.model.api.Vector;

/** The complete quadratic combination, with the correlation of Der Kiureghian (1981). */
final class Cqc {
  /** Periods that differ by less than this share are one period, even without damping. */
  private static final double SAME_PERIOD = 1e-9;

  /** The lower triangle of amplitude × correlation × amplitude, doubled off the diagonal. */
  private final double[][] weights;

  Cqc(double[] periods, double[] amplitudes, double damping) {
    weights = new double[periods.length][];
    for (int i = 0; i < periods.length; i++) {
      weights[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double correlation = correlation(periods[i] / periods[j], damping);
        weights[i][j] = (i == j ? 1 : 2) * amplitudes[i] * correlation * amplitudes[j];
      }
    }
  }

  private static double correlation(double ratio, double damping) {
    if (Math.abs(ratio - 1) < SAME_PERIOD) {
      return 1;
    }
    double squared = damping * damping;
    return 8
        * squared
        * (1 + ratio)
        * Math.pow(ratio, 1.5)
        / (Math.pow(1 - ratio * ratio, 2) + 4 * squared * ratio * Math.pow(1 + ratio, 2));
  }

  /** The peak of a quantity, from something of each mode's shape that holds its value. */
  <T> double peak(List<T> modal, ToDoubleFunction<T> quantity) {
    double[] values = new double[weights.length];
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = quantity.applyAsDouble(modal.get(i));
      double row = 0;
      for (int j = 0; j <= i; j++) {
        row += weights[i][j] * values[j];
      }
      sum += row * values[i];
    }
    return Math.sqrt(Math.max(0, sum));
  }

  Vector peak(List<Vector> modal) {
    return new Vector(peak(modal, Vector::x), peak(modal, Vector::y), peak(modal, Vector::z));
  }
}
