package org.prumo.sparse.eigen;

import java.util.Arrays;
import java.util.BitSet;
import org.prumo.sparse.fronts.Cholesky;
import org.prumo.sparse.fronts.Factorisation;
import org.prumo.sparse.fronts.Plan;

/** The matrices of K x = λ M x, as values on one pattern. */
public final class Pencil {
  /** The rounding error of M, beside its diagonal. */
  private static final double ROUNDING = 4e-15;

  final Plan plan;
  final Runnable check;
  private final double[] k;
  private final double[] m;
  private final int threads;

  /** The entries of M that are not zero, by places, with the diagonal halved. */
  private final int[] rows;

  private final int[] columns;
  private final double[] values;

  /** Pairs two sets of values on the plan's pattern. */
  public Pencil(Plan plan, double[] k, double[] m, int threads, Runnable check) {
    this.plan = plan;
    this.k = k;
    this.m = m;
    this.threads = threads;
    this.check = check;
    int count = 0;
    for (double value : m) {
      count += value == 0 ? 0 : 1;
    }
    rows = new int[count];
    columns = new int[count];
    values = new double[count];
    int next = 0;
    for (int column = 0; column < plan.size(); column++) {
      for (int at = plan.columnStart(column); at < plan.columnStart(column + 1); at++) {
        if (m[at] != 0) {
          rows[next] = plan.placeOf(plan.row(at));
          columns[next] = plan.placeOf(column);
          values[next++] = plan.row(at) == column ? m[at] / 2 : m[at];
        }
      }
    }
  }

  /** The most finite eigenvalues that there can be: the rows of M that hold anything. */
  int rankBound() {
    BitSet used = new BitSet(plan.size());
    for (int at = 0; at < values.length; at++) {
      used.set(rows[at]);
      used.set(columns[at]);
    }
    return used.cardinality();
  }

  /**
   * The Sturm count: how many eigenvalues lie between zero and a bound. M is taken as smaller by
   * its own rounding error, or a high bound would find eigenvalues in that error.
   */
  int countBelow(double bound) {
    double[] sum = shifted(bound);
    for (int column = 0; column < plan.size(); column++) {
      int diagonal = plan.columnStart(column);
      sum[diagonal] += ROUNDING * bound * Math.abs(m[diagonal]);
    }
    return Factorisation.negativePivots(plan, sum, threads, check);
  }

  /** The factor of K − shift·M. */
  Cholesky factorise(double shift) {
    return Factorisation.definite(plan, shifted(shift), threads, check);
  }

  /** Sets y = M x, for blocks of eight vectors. */
  void multiply(double[] x, double[] y) {
    Arrays.fill(y, 0);
    for (int at = 0; at < values.length; at++) {
      add(values[at], x, 8 * columns[at], y, 8 * rows[at]);
      add(values[at], x, 8 * rows[at], y, 8 * columns[at]);
    }
  }

  private static void add(double factor, double[] x, int from, double[] y, int to) {
    for (int lane = 0; lane < 8; lane++) {
      y[to + lane] += factor * x[from + lane];
    }
  }

  private double[] shifted(double shift) {
    double[] sum = new double[k.length];
    for (int at = 0; at < sum.length; at++) {
      sum[at] = k[at] - shift * m[at];
    }
    return sum;
  }
}
