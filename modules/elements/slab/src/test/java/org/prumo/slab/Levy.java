package org.prumo.slab;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.prumo.solver.api.Range;

/**
 * Lévy's series for a plate of unit rigidity under unit downward pressure, simply supported at x =
 * 0 and x = a. Each of the edges y = 0 and y = b is simple, clamped or free.
 */
final class Levy {
  private static final int TERMS = 30;

  private final double a;
  private final double b;
  private final double nu;
  private final double[][] constants = new double[TERMS][];

  Levy(double a, double b, double nu, char first, char second) {
    this.a = a;
    this.b = b;
    this.nu = nu;
    for (int term = 0; term < TERMS; term++) {
      double[][] rows = new double[4][];
      System.arraycopy(conditions(term, first, 0), 0, rows, 0, 2);
      System.arraycopy(conditions(term, second, b), 0, rows, 2, 2);
      constants[term] = solve(rows);
    }
  }

  private double wave(int term) {
    return (2 * term + 1) * Math.PI / a;
  }

  /** A derivative, over the wave number to its order, of the four shapes and of the constant. */
  private double[] shapes(int term, double y, int order) {
    double near = wave(term) * y;
    double far = wave(term) * (b - y);
    double sign = order % 2 == 0 ? 1 : -1;
    return new double[] {
      sign * Math.exp(-near),
      sign * (near - order) * Math.exp(-near),
      Math.exp(-far),
      (far - order) * Math.exp(-far),
      order == 0 ? 1 : 0
    };
  }

  private double[][] conditions(int term, char edge, double y) {
    if (edge != 'F') {
      return new double[][] {shapes(term, y, 0), shapes(term, y, edge == 'C' ? 1 : 2)};
    }
    double[][] rows = {shapes(term, y, 2), shapes(term, y, 3)};
    for (int i = 0; i < 5; i++) {
      rows[0][i] -= nu * shapes(term, y, 0)[i];
      rows[1][i] -= (2 - nu) * shapes(term, y, 1)[i];
    }
    return rows;
  }

  private static double[] solve(double[][] rows) {
    for (int pivot = 0; pivot < 4; pivot++) {
      int column = pivot;
      Arrays.sort(rows, pivot, 4, Comparator.comparingDouble(row -> -Math.abs(row[column])));
      for (int row = 0; row < 4; row++) {
        double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
        for (int i = 0; i < 5; i++) {
          rows[row][i] -= factor * rows[pivot][i];
        }
      }
    }
    return IntStream.range(0, 5).mapToDouble(i -> i == 4 ? 1 : -rows[i][4] / rows[i][i]).toArray();
  }

  private double sum(double y, double ofDeflection, double ofCurvatureX, double ofCurvatureY) {
    double sum = 0;
    for (int term = 0; term < TERMS; term++) {
      double k = wave(term);
      double amplitude = (term % 2 == 0 ? 4 : -4) / (a * Math.pow(k, 5));
      for (int i = 0; i < 5; i++) {
        sum +=
            amplitude
                * constants[term][i]
                * (shapes(term, y, 0)[i] * (ofDeflection + ofCurvatureX * k * k)
                    - shapes(term, y, 2)[i] * ofCurvatureY * k * k);
      }
    }
    return sum;
  }

  private Range along(DoubleUnaryOperator quantity) {
    double[] values =
        IntStream.rangeClosed(0, 100)
            .mapToDouble(i -> quantity.applyAsDouble(b * i / 100))
            .sorted()
            .toArray();
    return new Range(values[0], values[100]);
  }

  /** The extremes on the line x = a/2. */
  Range deflection() {
    return along(y -> sum(y, 1, 0, 0));
  }

  Range mx() {
    return along(y -> sum(y, 0, 1, nu));
  }

  Range my() {
    return along(y -> sum(y, 0, nu, 1));
  }
}
