package org.prumo.sparse.api;

import java.util.ArrayList;
import java.util.List;
import org.prumo.sparse.eigen.LowestModes;
import org.prumo.sparse.eigen.Pencil;
import org.prumo.sparse.fronts.Cholesky;
import org.prumo.sparse.fronts.SoftestMode;

/** A positive definite matrix K, factorised. Any number of threads may use it at once. */
public final class Factor {
  private final Elimination elimination;
  private final SymmetricMatrix matrix;
  private final Cholesky cholesky;
  private final SoftestMode softest;

  Factor(Elimination elimination, SymmetricMatrix matrix, Cholesky cholesky) {
    this.elimination = elimination;
    this.matrix = matrix;
    this.cholesky = cholesky;
    softest = SoftestMode.of(cholesky);
    if (softest.singular()) {
      throw new NotPositiveDefiniteException(
          softest.unknown(), softest.shape(), softest.negative());
    }
  }

  /** The x of K x = b. */
  public double[] solve(double[] b) {
    return solve(new double[][] {b}, Work.DEFAULT)[0];
  }

  /** Solves for many right-hand sides at once, with the same bits as one by one, but faster. */
  public double[][] solve(double[][] rightHandSides, Work work) {
    for (double[] b : rightHandSides) {
      matrix.checkSize(b.length);
    }
    return cholesky.solve(rightHandSides, work.threads(), work.check());
  }

  /**
   * How many of sixteen digits a solution may have lost: an estimate of log₁₀ of the condition
   * number of K scaled to a unit diagonal, so that the unknowns' units do not matter.
   */
  public double digitsLost() {
    return softest.digitsLost();
  }

  /** The unknown that conditioning affects most; −1 if there are no unknowns. */
  public int worstUnknown() {
    return softest.unknown();
  }

  /**
   * The lowest positive eigenpairs of K x = λ M x, ascending; fewer than asked if there are no
   * more. M may be singular or indefinite, and its values must lie in K's pattern. An eigenvalue
   * counts as infinite beyond 10¹¹ times the lowest, or 10⁶ times if M is indefinite.
   *
   * @throws ArithmeticException if a Sturm count cannot confirm that none was missed
   */
  public List<Eigenpair> lowestEigenpairs(SymmetricMatrix m, int count, Work work) {
    matrix.checkSize(m.size());
    if (count < 0) {
      throw new IllegalArgumentException("Cannot find " + count + " eigenpairs");
    }
    double[] second = new SymmetricMatrix(matrix.pattern()).plus(1, m).values;
    Pencil pencil =
        new Pencil(elimination.plan, matrix.values, second, work.threads(), work.check());
    List<Eigenpair> pairs = new ArrayList<>();
    LowestModes.find(pencil, cholesky, count, (x, value) -> pairs.add(new Eigenpair(value, x)));
    return List.copyOf(pairs);
  }
}
