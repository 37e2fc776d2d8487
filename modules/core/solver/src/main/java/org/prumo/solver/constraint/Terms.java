package org.prumo.solver.constraint;

import java.util.Arrays;

/** For each freedom of a frame in turn, a weighted sum of other quantities: a sparse matrix. */
public final class Terms {
  private final int[] starts;
  private int[] columns = new int[16];
  private double[] weights = new double[16];
  private int count;

  Terms(int freedoms) {
    starts = new int[freedoms + 1];
  }

  /** Adds a term to the freedom being written. */
  void add(int column, double weight) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
    }
    columns[count] = column;
    weights[count++] = weight;
  }

  void finish(int freedom) {
    starts[freedom + 1] = count;
  }

  /** The first term of a freedom; its terms end where those of the next begin. */
  public int start(int freedom) {
    return starts[freedom];
  }

  public int column(int term) {
    return columns[term];
  }

  public double weight(int term) {
    return weights[term];
  }

  /** Adds to each freedom its sum of the given values. */
  public void spread(double[] values, double[] freedoms) {
    for (int freedom = 0; freedom < freedoms.length; freedom++) {
      for (int term = starts[freedom]; term < starts[freedom + 1]; term++) {
        freedoms[freedom] += weights[term] * values[columns[term]];
      }
    }
  }

  /** The work that forces on the freedoms do in a unit change of each column. */
  double[] gather(double[] forces, int size) {
    double[] work = new double[size];
    for (int freedom = 0; freedom < forces.length; freedom++) {
      for (int term = starts[freedom]; term < starts[freedom + 1]; term++) {
        work[columns[term]] += weights[term] * forces[freedom];
      }
    }
    return work;
  }
}
