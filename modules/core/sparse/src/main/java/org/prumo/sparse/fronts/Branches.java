package org.prumo.sparse.fronts;

import java.util.Arrays;
import org.prumo.sparse.ordering.Counts;

/**
 * The front tree cut into branches of about equal work, each run by one thread once those below it
 * are done. The last branch holds what is left around the roots.
 *
 * <p>A branch keeps its panels in one array. Its updates wait on two stacks, by the parity of their
 * depth, so that a parent's is built in place while its children's are read. Only the update that
 * leaves the branch has an array of its own.
 */
final class Branches {
  private static final int WANTED = 48;

  /** Multiplications that are not worth a thread. */
  private static final double LEAST_WORK = 5e7;

  /** Multiplications that take as long as storing one value. */
  private static final double STORING = 60;

  final int count;
  final int[] branchOf;

  /** Branch b's fronts are {@code fronts[start[b] .. start[b + 1])}, ascending. */
  final int[] start;

  final int[] fronts;
  final int[] parent;
  final long[] panelsSize;
  final int[] panelAt;

  /** The stack, 0 or 1, that a front's update waits on, or −1 if it leaves the branch. */
  final byte[] stackOf;

  final int[] updateAt;

  /** For each branch, how tall its two stacks grow. */
  final long[][] stackSize;

  private final FrontTree tree;

  Branches(FrontTree tree) {
    this.tree = tree;
    branchOf = Counts.unlinked(tree.count);
    count = cut() + 1;
    parent = Counts.unlinked(count);
    start = new int[count + 1];
    stackOf = new byte[tree.count];
    for (int front = tree.count - 1; front >= 0; front--) {
      join(front);
    }
    fronts = new int[tree.count];
    panelsSize = new long[count];
    Arrays.fill(panelsSize, Strips.ALIGNED);
    panelAt = new int[tree.count];
    updateAt = new int[tree.count];
    stackSize = new long[count][2];
    long[][] heights = new long[count][2];
    int[] next = Counts.accumulate(start);
    for (int front = 0; front < tree.count; front++) {
      fronts[next[branchOf[front]]++] = front;
      layOut(front, heights[branchOf[front]]);
    }
  }

  /** A bound on the values held at once: panels, updates between branches, and stacks. */
  long values(int threads) {
    long total = 0;
    long[] tallest = new long[2];
    for (int branch = 0; branch < count; branch++) {
      total += panelsSize[branch];
      tallest[0] = Math.max(tallest[0], stackSize[branch][0]);
      tallest[1] = Math.max(tallest[1], stackSize[branch][1]);
      if (parent[branch] >= 0) {
        total += Strips.triangleSize(tree.border(fronts[start[branch + 1] - 1]));
      }
    }
    return total + Math.min(threads, count) * (tallest[0] + tallest[1]);
  }

  private double work(int front) {
    double pivots = tree.pivots(front);
    double border = tree.border(front);
    double height = pivots + border;
    return (height * height * height - border * border * border) / 6
        + STORING * height * height / 2;
  }

  private int cut() {
    double total = 0;
    for (int front = 0; front < tree.count; front++) {
      total += work(front);
    }
    double enough = Math.max(LEAST_WORK, total / WANTED);
    double[] uncut = new double[tree.count];
    int cuts = 0;
    for (int front = 0; front < tree.count; front++) {
      uncut[front] += work(front);
      if (uncut[front] >= enough) {
        branchOf[front] = cuts++;
      } else if (tree.parent[front] >= 0) {
        uncut[tree.parent[front]] += uncut[front];
      }
    }
    return cuts;
  }

  private void join(int front) {
    int above = tree.parent[front];
    int branchAbove = above < 0 ? count - 1 : branchOf[above];
    if (branchOf[front] >= 0) {
      parent[branchOf[front]] = branchAbove;
      stackOf[front] = -1;
    } else {
      branchOf[front] = branchAbove;
      stackOf[front] = (byte) (above >= 0 && stackOf[above] == 0 ? 1 : 0);
    }
    start[branchOf[front] + 1]++;
  }

  /** Offsets that overflow are never used: their arrays cannot be allocated. */
  private void layOut(int front, long[] height) {
    int branch = branchOf[front];
    panelAt[front] = (int) panelsSize[branch];
    panelsSize[branch] += Strips.panelSize(tree.pivots(front), tree.border(front));
    int stack = stackOf[front];
    updateAt[front] = Strips.ALIGNED;
    if (stack >= 0) {
      updateAt[front] += (int) height[stack];
      height[stack] += Strips.triangleSize(tree.border(front));
      stackSize[branch][stack] = Math.max(stackSize[branch][stack], Strips.ALIGNED + height[stack]);
    }
    for (int child = tree.firstChild[front]; child >= 0; child = tree.sibling[child]) {
      if (stackOf[child] >= 0) {
        height[stackOf[child]] -= Strips.triangleSize(tree.border(child));
      }
    }
  }
}
