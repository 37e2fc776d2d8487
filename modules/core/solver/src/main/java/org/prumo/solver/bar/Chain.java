package org.prumo.solver.bar;

/** Blocks joined end to end, with the motions of the joints between them condensed out. */
final class Chain {
  private static final int[] BEHIND = {0, 1, 4, 5, 6};
  private static final int[] AHEAD = {4, 5, 2, 3, 6};

  /** For each inner joint, its two pivot rows over the first joint, the next one and itself. */
  private final double[][][] pivots;

  private final Block whole;
  private boolean stable = true;

  Chain(Block[] blocks) {
    pivots = new double[blocks.length - 1][][];
    Block joined = blocks[0];
    for (int i = 1; i < blocks.length; i++) {
      joined = join(joined, blocks[i], i - 1);
    }
    whole = joined;
  }

  private Block join(Block behind, Block ahead, int joint) {
    double[][] rows = new double[6][7];
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j <= Block.LOAD; j++) {
        rows[BEHIND[i]][BEHIND[j]] += behind.rows[i][j];
        rows[AHEAD[i]][AHEAD[j]] += ahead.rows[i][j];
      }
    }
    for (int pivot = 5; pivot >= 4; pivot--) {
      stable &= rows[pivot][pivot] > 0;
      for (int i = 0; i < pivot; i++) {
        double share = rows[i][pivot] / rows[pivot][pivot];
        for (int j = 0; j < 7; j++) {
          rows[i][j] -= share * rows[pivot][j];
        }
      }
    }
    pivots[joint] = new double[][] {rows[4], rows[5]};
    Block joined = new Block();
    for (int i = 0; i < 4; i++) {
      System.arraycopy(rows[i], 0, joined.rows[i], 0, 4);
      joined.rows[i][Block.LOAD] = rows[i][6];
    }
    return joined;
  }

  Block whole() {
    return whole;
  }

  /** Whether it stands with both its ends clamped. */
  boolean isStable() {
    return stable;
  }

  /** The four end motions of each block, given those of the whole. */
  double[][] motions(double[] ends) {
    double[][] motions = new double[pivots.length + 1][];
    double[] known = {ends[0], ends[1], ends[2], ends[3], 0, 0};
    for (int joint = pivots.length - 1; joint >= 0; joint--) {
      for (int k = 0; k < 2; k++) {
        double[] row = pivots[joint][k];
        known[4 + k] = -Block.apply(row, known) / row[4 + k];
      }
      motions[joint + 1] = new double[] {known[4], known[5], known[2], known[3]};
      known = new double[] {ends[0], ends[1], known[4], known[5], 0, 0};
    }
    motions[0] = new double[] {ends[0], ends[1], known[2], known[3]};
    return motions;
  }
}
