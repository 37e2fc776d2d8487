package org.prumo.sparse.ordering;

/** The nodes in order of elimination, in blocks that share their column structure. */
public final class PivotBlocks {
  /** Block b is {@code nodes[start[b] .. start[b + 1])}. */
  public final int[] nodes;

  public final int[] start;
  public final int[] blockOf;
  private int count;
  private int placed;

  PivotBlocks(int size) {
    nodes = new int[size];
    start = new int[size + 1];
    blockOf = new int[size];
  }

  /** How many blocks there are. */
  public int count() {
    return count;
  }

  void add(int node) {
    blockOf[node] = count;
    nodes[placed++] = node;
  }

  void endBlock() {
    if (placed > start[count]) {
      start[++count] = placed;
    }
  }
}
