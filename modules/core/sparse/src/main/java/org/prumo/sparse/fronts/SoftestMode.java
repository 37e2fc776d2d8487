package org.prumo.sparse.fronts;

import java.util.SplittableRandom;

/**
 * The vector x that a matrix resists least, measured by xᵀKx / xᵀDx with D its diagonal. Pivots
 * alone cannot tell: rounding gathered over a large singular matrix can leave its last pivot a
 * millionth of the diagonal, while this quotient stays at the level of one rounding.
 */
public final class SoftestMode {
  /** A quotient that leaves fewer than two digits. */
  private static final double SINGULAR = 1e-14;

  private static final int INVERSE_ITERATIONS = 2;

  private final Plan plan;

  /** In order of places. */
  private final double[] x;

  private final int place;
  private final double quotient;

  private SoftestMode(Plan plan, double[] x, int place, double quotient) {
    this.plan = plan;
    this.x = x;
    this.place = place;
    this.quotient = quotient;
  }

  /** The mode of the first pivot that failed, or else the softest. */
  public static SoftestMode of(Cholesky factor) {
    return factor.failed() ? ofFailure(factor) : byInverseIteration(factor);
  }

  private static SoftestMode ofFailure(Cholesky factor) {
    double[] x = factor.failureMode();
    double pivot = factor.pivots.values[factor.failure];
    double quotient = pivot == 0 ? 0 : pivot / weigh(factor.pivots.diagonal, x);
    return new SoftestMode(factor.plan, x, factor.failure, Math.min(quotient, SINGULAR));
  }

  private static SoftestMode byInverseIteration(Cholesky factor) {
    double[] diagonal = factor.pivots.diagonal;
    double[] x = factor.newBlock(1);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < diagonal.length; i++) {
      x[i] = random.nextDouble(-1, 1) / Math.sqrt(diagonal[i]);
    }
    double norm = Math.sqrt(weigh(diagonal, x));
    for (int round = 0; round < INVERSE_ITERATIONS; round++) {
      for (int i = 0; i < diagonal.length; i++) {
        x[i] *= diagonal[i] / norm;
      }
      factor.solveInPlace(x);
      norm = Math.sqrt(weigh(diagonal, x));
    }
    int worst = -1;
    double most = -1;
    for (int i = 0; i < diagonal.length; i++) {
      if (diagonal[i] * x[i] * x[i] > most) {
        most = diagonal[i] * x[i] * x[i];
        worst = i;
      }
    }
    return new SoftestMode(factor.plan, x, worst, Math.min(1 / norm, 1));
  }

  private static double weigh(double[] diagonal, double[] x) {
    double sum = 0;
    for (int i = 0; i < diagonal.length; i++) {
      sum += diagonal[i] * x[i] * x[i];
    }
    return sum;
  }

  /** Whether the matrix resists it with no more than rounding error. */
  public boolean singular() {
    return !(quotient > SINGULAR);
  }

  /** Whether xᵀKx is negative beyond rounding error. */
  public boolean negative() {
    return quotient < -SINGULAR;
  }

  /** The decimal digits that a solution may lose. */
  public double digitsLost() {
    return Math.log10(1 / quotient);
  }

  /** The unknown that stands for the mode, or −1 if the matrix is empty. */
  public int unknown() {
    return place < 0 ? -1 : plan.tree.unknownAt[place];
  }

  /** The mode in the unknowns' own order, its largest entry 1. */
  public double[] shape() {
    double largest = 0;
    for (double value : x) {
      largest = Math.abs(value) > Math.abs(largest) ? value : largest;
    }
    double[] shape = new double[plan.size()];
    for (int unknown = 0; unknown < shape.length; unknown++) {
      shape[unknown] = x[plan.placeOf(unknown)] / largest;
    }
    return shape;
  }
}
