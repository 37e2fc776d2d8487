package org.prumo.sparse.api;

import java.util.Arrays;
import org.prumo.sparse.fronts.Factorisation;
import org.prumo.sparse.fronts.Plan;
import org.prumo.sparse.kernel.Kernels;

/** The ordering and symbolic analysis of a pattern. Immutable, and good for any values on it. */
public final class Elimination {
  private final Pattern pattern;
  final Plan plan;
  private final int threads;

  private Elimination(Pattern pattern, Plan plan, int threads) {
    this.pattern = pattern;
    this.plan = plan;
    this.threads = threads;
  }

  /** Analyses a pattern. Unknowns with the same couplings are found and treated as one node. */
  public static Elimination of(Pattern pattern, Work work) {
    Kernels.expect(pattern.entries());
    return new Elimination(
        pattern, Plan.of(pattern.start, pattern.rows, work.check()), work.threads());
  }

  /** How many entries the triangular factor has, with its diagonal and without padding. */
  public long fill() {
    return plan.fill();
  }

  /** The most heap that one factorisation takes, on as many threads as the analysis was given. */
  public long bytes() {
    return plan.bytes(threads);
  }

  /**
   * Factorises a matrix on this pattern. Its values must not change while the factor is in use.
   *
   * @throws NotPositiveDefiniteException if it is indefinite, or singular to working precision
   */
  public Factor factorise(SymmetricMatrix matrix, Work work) {
    return new Factor(
        this, matrix, Factorisation.definite(plan, values(matrix), work.threads(), work.check()));
  }

  /** How many eigenvalues of a matrix on this pattern are negative, by the signs of its pivots. */
  public int negativeEigenvalues(SymmetricMatrix matrix, Work work) {
    return Factorisation.negativePivots(plan, values(matrix), work.threads(), work.check());
  }

  private double[] values(SymmetricMatrix matrix) {
    Pattern other = matrix.pattern();
    if (!Arrays.equals(other.start, pattern.start) || !Arrays.equals(other.rows, pattern.rows)) {
      throw new IllegalArgumentException("The matrix is not on the pattern that was analysed");
    }
    return matrix.values;
  }
}
