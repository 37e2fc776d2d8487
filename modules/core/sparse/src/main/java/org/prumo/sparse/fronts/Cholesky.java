package org.prumo.sparse.fronts;

import org.prumo.sparse.kernel.Kernels;

/** The triangular factor L of P K Pᵀ = L Lᵀ. */
public final class Cholesky {
  /** Blocks of eight vectors that share one pass over the factor. */
  private static final int BLOCKS_A_PASS = 4;

  /** Entries of the factor times vectors that are worth a second thread. */
  private static final long SHARED = 20_000_000;

  final Plan plan;
  final Pivots pivots;
  private final double[][] panels;

  /** The first place whose pivot failed, or −1. */
  final int failure;

  Cholesky(Plan plan, double[][] panels, Pivots pivots) {
    this.plan = plan;
    this.panels = panels;
    this.pivots = pivots;
    int place = 0;
    while (place < plan.size() && !pivots.fails(place)) {
      place++;
    }
    failure = place < plan.size() ? place : -1;
  }

  /** Whether a pivot was negative or negligible, so that nothing can be solved. */
  public boolean failed() {
    return failure >= 0;
  }

  /** A block of zeros for one or eight vectors: a place's values side by side, and spare room. */
  public double[] newBlock(int lanes) {
    return Strips.allocate(lanes * (plan.size() + 8L));
  }

  /** Replaces a block of eight vectors x by L⁻¹x. */
  public void forward(double[] block, Runnable check) {
    Kernels.spend(plan.fill());
    new Substitution(plan, panels, 8, check).forward(block);
  }

  /** Replaces a block of eight vectors x by L⁻ᵀx. */
  public void backward(double[] block, Runnable check) {
    new Substitution(plan, panels, 8, check).backward(block);
  }

  /** The solutions of K x = b, in the unknowns' own order. */
  public double[][] solve(double[][] loads, int threads, Runnable check) {
    int lanes = loads.length > 2 ? 8 : 1;
    int blocks = (loads.length + lanes - 1) / lanes;
    int workers = plan.fill() * loads.length < SHARED ? 1 : Math.min(threads, blocks);
    int passes = Math.max(workers, (blocks + BLOCKS_A_PASS - 1) / BLOCKS_A_PASS);
    Kernels.spend(plan.fill() * (loads.length / 8));
    double[][] solutions = new double[loads.length][];
    try (Crew crew = new Crew(workers, check)) {
      crew.each(
          passes,
          pass -> {
            int from = lanes * (blocks * pass / passes);
            int to = Math.min(loads.length, lanes * (blocks * (pass + 1) / passes));
            solve(loads, from, to, lanes, solutions, crew);
          });
    }
    return solutions;
  }

  private void solve(double[][] loads, int from, int to, int lanes, double[][] out, Crew crew) {
    double[][] blocks = new double[(to - from + lanes - 1) / lanes][];
    for (int b = 0; b < blocks.length; b++) {
      blocks[b] = newBlock(lanes);
      int first = from + b * lanes;
      for (int unknown = 0; unknown < plan.size(); unknown++) {
        pack(loads, first, Math.min(lanes, to - first), unknown, blocks[b], lanes);
      }
    }
    Substitution substitution = new Substitution(plan, panels, lanes, crew::check);
    substitution.forward(blocks);
    substitution.backward(blocks);
    for (int i = from; i < to; i++) {
      out[i] = new double[plan.size()];
    }
    for (int b = 0; b < blocks.length; b++) {
      int first = from + b * lanes;
      for (int unknown = 0; unknown < plan.size(); unknown++) {
        unpack(out, first, Math.min(lanes, to - first), unknown, blocks[b], lanes);
      }
    }
  }

  private void pack(double[][] from, int first, int count, int unknown, double[] block, int lanes) {
    int at = lanes * plan.placeOf(unknown);
    for (int lane = 0; lane < count; lane++) {
      block[at + lane] = from[first + lane][unknown];
    }
  }

  private void unpack(double[][] to, int first, int count, int unknown, double[] block, int lanes) {
    int at = lanes * plan.placeOf(unknown);
    for (int lane = 0; lane < count; lane++) {
      to[first + lane][unknown] = block[at + lane];
    }
  }

  /** Replaces one vector x, in order of places, by K⁻¹x. */
  void solveInPlace(double[] x) {
    Substitution substitution = new Substitution(plan, panels, 1, () -> {});
    substitution.forward(x);
    substitution.backward(x);
  }

  /**
   * The vector, in order of places, that is 1 at the failed place and 0 after it, and whose xᵀKx is
   * the failed pivot: the last column of L⁻ᵀ for the leading part that was factorised.
   */
  double[] failureMode() {
    FrontTree tree = plan.tree;
    int front = 0;
    while (tree.firstPlace[front + 1] <= failure) {
      front++;
    }
    int row = failure - tree.firstPlace[front];
    int entry = plan.branches.panelAt[front] + Strips.rowInTriangle(row) + 8 * row;
    panels[plan.branches.branchOf[front]][entry] = 1;
    double[] x = newBlock(1);
    x[failure] = 1;
    new Substitution(plan, panels, 1, () -> {}).backward(x);
    return x;
  }
}
