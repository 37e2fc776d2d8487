package org.prumo.sparse.fronts;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.prumo.sparse.kernel.Kernels;

/** One run up the front tree. Children are added in a fixed order, whichever finishes first. */
public final class Factorisation {
  private static final double[] RELEASED = {};

  private final Plan plan;
  private final FrontTree tree;
  private final Branches branches;
  private final double[] matrix;
  private final Pivots pivots;
  private final Crew crew;

  /** For each branch, its panels and the update that leaves it. */
  private final double[][] panels;

  private final double[][] leaving;
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

  private Factorisation(Plan plan, double[] matrix, Pivots pivots, Crew crew) {
    this.plan = plan;
    this.matrix = matrix;
    this.pivots = pivots;
    this.crew = crew;
    tree = plan.tree;
    branches = plan.branches;
    panels = new double[branches.count][];
    leaving = new double[branches.count][];
  }

  /** The factor L Lᵀ of a matrix that should be positive definite; ask it whether it failed. */
  public static Cholesky definite(Plan plan, double[] matrix, int threads, Runnable check) {
    Pivots pivots = new Pivots(plan, matrix, false);
    return new Cholesky(plan, run(plan, matrix, pivots, threads, check), pivots);
  }

  /** The negative pivots of L D Lᵀ, which are as many as the negative eigenvalues (Sylvester). */
  public static int negativePivots(Plan plan, double[] matrix, int threads, Runnable check) {
    Pivots pivots = new Pivots(plan, matrix, true);
    run(plan, matrix, pivots, threads, check);
    int count = 0;
    for (double pivot : pivots.values) {
      if (!Double.isFinite(pivot)) {
        throw new ArithmeticException("A pivot overflowed while eigenvalues were being counted");
      }
      count += pivot < 0 ? 1 : 0;
    }
    return count;
  }

  private static double[][] run(
      Plan plan, double[] matrix, Pivots pivots, int threads, Runnable check) {
    Kernels.spend(plan.fill());
    try (Crew crew = new Crew(plan.branches.count > 2 ? threads : 1, check)) {
      Factorisation run = new Factorisation(plan, matrix, pivots, crew);
      run.climb(plan.branches.count - 1);
      return run.panels;
    }
  }

  private void climb(int branch) {
    int[] below = new int[branch];
    int count = 0;
    for (int other = 0; other < branch; other++) {
      if (branches.parent[other] == branch) {
        below[count++] = other;
      }
    }
    crew.each(count, i -> climb(below[i]));
    Workspace spare = idle.poll();
    Workspace space = spare == null ? new Workspace(plan) : spare;
    space.reserve(branches.stackSize[branch]);
    panels[branch] = Strips.allocate(branches.panelsSize[branch]);
    for (int at = branches.start[branch]; at < branches.start[branch + 1]; at++) {
      if ((at - branches.start[branch]) % 256 == 0) {
        crew.check();
      }
      eliminate(branches.fronts[at], space);
    }
    idle.add(space);
    for (int other : Arrays.copyOf(below, count)) {
      leaving[other] = RELEASED;
    }
    if (pivots.signed) {
      panels[branch] = RELEASED;
    }
  }

  private void eliminate(int front, Workspace space) {
    int branch = branches.branchOf[front];
    double[] panel = panels[branch];
    int panelAt = branches.panelAt[front];
    int width = tree.pivots(front);
    load(front, panel, panelAt);
    for (int child = tree.firstChild[front]; child >= 0; child = tree.sibling[child]) {
      space.addToPanel(child, updateOf(child, space), width, panel, panelAt);
    }
    if (branches.stackOf[front] < 0) {
      leaving[branch] = Strips.allocate(Strips.ALIGNED + Strips.triangleSize(tree.border(front)));
    }
    double[] update = updateOf(front, space);
    int updateAt = branches.updateAt[front];
    new Front(Kernels.best(), pivots, panel, panelAt, tree, front)
        .eliminate(update, updateAt, crew);
    for (int child = tree.firstChild[front]; child >= 0; child = tree.sibling[child]) {
      space.addToUpdate(child, updateOf(child, space), width, update, updateAt);
    }
  }

  private void load(int front, double[] panel, int panelAt) {
    for (int at = plan.entryStart[front]; at < plan.entryStart[front + 1]; at++) {
      panel[panelAt + plan.target[at]] = matrix[plan.source[at]];
    }
  }

  private double[] updateOf(int front, Workspace space) {
    int stack = branches.stackOf[front];
    return stack < 0 ? leaving[branches.branchOf[front]] : space.stacks[stack];
  }
}
