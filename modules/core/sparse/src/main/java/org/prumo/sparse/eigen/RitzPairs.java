package org.prumo.sparse.eigen;

import java.util.Arrays;
import java.util.Comparator;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/** The eigenpairs of the operator's projection on the basis, largest first. */
final class RitzPairs {
  static {
    // Or ojAlgo greets hardware that it does not know on standard output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  final double[] values;

  /** Each pair's vector, as weights of the basis. */
  final double[][] weights;

  /** The length of A y − θ y for each pair. */
  final double[] residuals;

  /**
   * Solves the projected problem.
   *
   * @param projection its lower triangle, by rows
   * @param remainder the tile of the next block's shares in A times the last block
   */
  RitzPairs(double[][] projection, int size, double[] remainder) {
    double scale = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        scale = Math.max(scale, Math.abs(projection[i][j]));
      }
    }
    R064Store matrix = R064Store.FACTORY.make(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.set(i, j, projection[i][j] / scale);
        matrix.set(j, i, projection[i][j] / scale);
      }
    }
    Eigenvalue<Double> solver = Eigenvalue.R064.make(true);
    if (!Double.isFinite(scale) || !solver.decompose(matrix)) {
      throw new ArithmeticException("The projected eigenproblem could not be solved");
    }
    MatrixStore<Double> diagonal = solver.getD();
    MatrixStore<Double> vectors = solver.getV();
    Integer[] order = new Integer[size];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparingDouble(i -> -diagonal.doubleValue(i, i)));
    values = new double[size];
    weights = new double[size][size];
    residuals = new double[size];
    for (int pair = 0; pair < size; pair++) {
      int column = order[pair];
      values[pair] = scale * diagonal.doubleValue(column, column);
      Arrays.setAll(weights[pair], i -> vectors.doubleValue(i, column));
      residuals[pair] = residual(weights[pair], remainder);
    }
  }

  /** The largest magnitude, which approaches the operator's norm. */
  double norm() {
    return Math.max(values[0], -values[values.length - 1]);
  }

  private static double residual(double[] weights, double[] remainder) {
    double squares = 0;
    for (int i = 0; i < 8; i++) {
      double sum = 0;
      for (int j = 0; j < 8; j++) {
        sum += remainder[8 * i + j] * weights[weights.length - 8 + j];
      }
      squares += sum * sum;
    }
    return Math.sqrt(squares);
  }
}
