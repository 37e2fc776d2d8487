package org.prumo.sparse.eigen;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.prumo.sparse.fronts.Cholesky;

/**
 * Runs Lanczos until the lowest positive eigenvalues have converged and a Sturm count agrees. Ritz
 * values bound eigenvalues from above, so the count is taken just below the last one wanted: its
 * equals need not all be found.
 */
public final class LowestModes {
  /** The residual of a converged pair, beside its own θ and beside the largest. */
  private static final double TOLERANCE = 1e-9;

  private static final double ROUNDING = 1e-15;

  /** Eigenvalues are infinite past these multiples of the lowest, by the kind of M. */
  private static final double PAST_SEMIDEFINITE = 1e11;

  private static final double PAST_INDEFINITE = 1e6;

  /** Negative eigenvalues this many times nearer zero hide the lowest positive one from Lanczos. */
  private static final double SWAMPING = 30;

  /** How far to look for it then. A slender tie has negative eigenvalues very near zero. */
  private static final double PAST_NEGATIVE = 1e14;

  /** How far below the last eigenvalue to count; a poorly conditioned K needs the wider ones. */
  private static final double[] MARGINS = {1e-6, 1e-4, 3e-3};

  private static final int ROUNDS_BEFORE_SHIFT = 16;
  private static final int ROUNDS = 400;

  private final Pencil pencil;
  private Lanczos lanczos;
  private RitzPairs pairs;
  private int wanted;
  private double shift;
  private int margin;

  /** The sum of the eigenvalues when some were last found missing; a search must lower it. */
  private double lastSum = Double.POSITIVE_INFINITY;

  /** While the missing are sought, one pair more must converge: the best of the new search. */
  private boolean searching;

  private LowestModes(Pencil pencil, Cholesky factor, int count) {
    this.pencil = pencil;
    wanted = count;
    lanczos = new Lanczos(pencil, factor, count);
    pairs = lanczos.advance();
  }

  /** Hands over each vector, with xᵀMx = 1, and its eigenvalue, lowest first. */
  public static void find(
      Pencil pencil, Cholesky factor, int count, ObjDoubleConsumer<double[]> receiver) {
    int possible = Math.min(count, pencil.rankBound());
    if (possible > 0) {
      LowestModes search = new LowestModes(pencil, factor, possible);
      search.converge();
      search.deliver(receiver);
    }
  }

  private void converge() {
    limitToFinite();
    for (int round = 0; wanted > 0 && !(converged() && confirmed()); round++) {
      if (round == ROUNDS) {
        throw new ArithmeticException("The lowest " + wanted + " eigenvalues did not converge");
      }
      if (shift == 0 && round >= ROUNDS_BEFORE_SHIFT) {
        shiftTowardsLowest(eigenvalue(0));
      } else {
        pairs = lanczos.advance();
      }
    }
  }

  /** Wants no more eigenvalues than there are. Only a Sturm count may say that there are fewer. */
  private void limitToFinite() {
    double negativeEnd = -pairs.values[pairs.values.length - 1];
    boolean indefinite = negativeEnd > pairs.values[0] / PAST_SEMIDEFINITE;
    if (negativeEnd > SWAMPING * pairs.values[0]) {
      double farthest = PAST_NEGATIVE / negativeEnd;
      if (pencil.countBelow(farthest) == 0) {
        wanted = 0;
        return;
      }
      shiftTowardsLowest(farthest);
    }
    double infinite = eigenvalue(0) * (indefinite ? PAST_INDEFINITE : PAST_SEMIDEFINITE);
    if (pairs.values[wanted - 1] <= 1 / (infinite - shift)) {
      wanted = Math.min(wanted, pencil.countBelow(infinite));
    }
  }

  private boolean converged() {
    for (int i = 0; i < wanted; i++) {
      double allowed = Math.max(TOLERANCE * pairs.values[i], ROUNDING * pairs.norm());
      if (pairs.values[i] <= ROUNDING * pairs.norm() || pairs.residuals[i] > allowed) {
        return false;
      }
    }
    return !searching
        || wanted == pairs.values.length
        || pairs.residuals[wanted] <= 1e-4 * pairs.values[wanted - 1];
  }

  private double eigenvalue(int index) {
    return shift + 1 / pairs.values[index];
  }

  /** Takes the Sturm count. If it finds more, the search starts again beyond what is known. */
  private boolean confirmed() {
    for (; margin < MARGINS.length; margin++) {
      double bound = eigenvalue(wanted - 1) * (1 - MARGINS[margin]);
      int found = 0;
      while (eigenvalue(found) < bound) {
        found++;
      }
      int missing = pencil.countBelow(bound) - found;
      if (missing == 0) {
        return true;
      }
      double sum = 0;
      for (int i = 0; i < wanted; i++) {
        sum += eigenvalue(i);
      }
      if (missing > 0 && sum < lastSum * (1 - 1e-10)) {
        lastSum = sum;
        lanczos.restartBeyond(pairs, wanted);
        searching = true;
        return false;
      }
    }
    throw new ArithmeticException(
        "A Sturm count does not confirm the lowest " + wanted + " eigenvalues");
  }

  /**
   * Moves the shift to just under the lowest eigenvalue, where K − σM is still definite. That parts
   * close eigenvalues, and keeps negative ones from swamping them.
   */
  private void shiftTowardsLowest(double upperBound) {
    double above = upperBound;
    double below = 0.5 / pairs.norm();
    while (above > 1.02 * below) {
      double middle = Math.sqrt(above) * Math.sqrt(below);
      if (pencil.countBelow(middle) == 0) {
        below = middle;
      } else {
        above = middle;
      }
    }
    shift = 0.99 * below;
    Cholesky factor = pencil.factorise(shift);
    if (factor.failed()) {
      throw new ArithmeticException("Too few digits are left to find the lowest eigenvalue");
    }
    lanczos = new Lanczos(pencil, factor, wanted);
    pairs = lanczos.advance();
    lastSum = Double.POSITIVE_INFINITY;
  }

  private void deliver(ObjDoubleConsumer<double[]> receiver) {
    List<double[]> vectors = lanczos.vectors(pairs, wanted);
    for (int i = 0; i < wanted; i++) {
      double[] x = vectors.get(i);
      double largest = 0;
      for (double value : x) {
        largest = Math.abs(value) > Math.abs(largest) ? value : largest;
      }
      double scale = Math.copySign(1 / Math.sqrt(pairs.values[i]), largest);
      for (int unknown = 0; unknown < x.length; unknown++) {
        x[unknown] *= scale;
      }
      receiver.accept(x, eigenvalue(i));
    }
  }
}
