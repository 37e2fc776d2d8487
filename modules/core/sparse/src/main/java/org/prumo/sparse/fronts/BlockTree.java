package org.prumo.sparse.fronts;

import java.util.Arrays;
import org.prumo.sparse.ordering.Counts;
import org.prumo.sparse.ordering.NodeGraph;
import org.prumo.sparse.ordering.PivotBlocks;

/**
 * The elimination tree of the pivot blocks, with the nodes below each in the factor. A child joins
 * its parent's front where the zeros that this stores cost less than passing on its update (relaxed
 * supernodes, Ashcraft and Grimes 1989).
 */
final class BlockTree {
  /** Rough costs, in the time taken to add one entry of an update into a parent. */
  private static final double STORED_ZERO = 6;

  private static final double MULTIPLICATION = 0.04;
  private static final double FRONT_ROW = 15;
  private static final double FRONT = 200;

  final NodeGraph graph;
  final PivotBlocks blocks;
  final int[] parent;

  /** Whether a block is eliminated in its parent's front. */
  final boolean[] joined;

  /** The unknowns eliminated in a block and in those that joined it. */
  final int[] pivots;

  /** The unknowns below a block; their nodes are {@code below[belowStart[b] ..]}. */
  final int[] border;

  final int[] belowStart;
  int[] below;
  long fill;

  private final int[] firstChild;
  private final int[] sibling;
  private final int[] seen;
  private int end;

  BlockTree(NodeGraph graph, PivotBlocks blocks) {
    this.graph = graph;
    this.blocks = blocks;
    int count = blocks.count();
    parent = Counts.unlinked(count);
    firstChild = Counts.unlinked(count);
    sibling = Counts.unlinked(count);
    seen = Counts.unlinked(graph.size());
    joined = new boolean[count];
    pivots = new int[count];
    border = new int[count];
    belowStart = new int[count + 1];
    below = new int[graph.neighbours.length + 2 * graph.size()];
    for (int block = 0; block < count; block++) {
      findBorder(block);
      attach(block);
      joinChildren(block);
    }
  }

  private void findBorder(int block) {
    if (below.length - end < graph.size()) {
      below = Arrays.copyOf(below, below.length + below.length / 2 + graph.size());
    }
    for (int at = blocks.start[block]; at < blocks.start[block + 1]; at++) {
      int node = blocks.nodes[at];
      pivots[block] += graph.weight(node);
      include(block, graph.neighbours, graph.start[node], graph.start[node + 1]);
    }
    for (int child = firstChild[block]; child >= 0; child = sibling[child]) {
      include(block, below, belowStart[child], belowStart[child + 1]);
    }
    belowStart[block + 1] = end;
  }

  private void include(int block, int[] nodes, int from, int to) {
    for (int at = from; at < to; at++) {
      int node = nodes[at];
      if (seen[node] != block && blocks.blockOf[node] > block) {
        seen[node] = block;
        below[end++] = node;
      }
    }
  }

  /** Hangs a block under the first one that it touches, ahead of siblings if it is the widest. */
  private void attach(int block) {
    int first = Integer.MAX_VALUE;
    int unknowns = 0;
    for (int at = belowStart[block]; at < end; at++) {
      first = Math.min(first, blocks.blockOf[below[at]]);
      unknowns += graph.weight(below[at]);
    }
    border[block] = unknowns;
    fill += pivots[block] * (pivots[block] + 1L) / 2 + (long) pivots[block] * unknowns;
    if (unknowns == 0) {
      return;
    }
    parent[block] = first;
    int widest = firstChild[first];
    if (widest < 0 || unknowns >= border[widest]) {
      sibling[block] = widest;
      firstChild[first] = block;
    } else {
      sibling[block] = sibling[widest];
      sibling[widest] = block;
    }
  }

  private void joinChildren(int block) {
    for (int child = firstChild[block]; child >= 0; child = sibling[child]) {
      double rows = border[child];
      double height = pivots[block] + border[block];
      double zeros = pivots[child] * (height - rows);
      double cost = zeros * (STORED_ZERO + MULTIPLICATION * (height + rows + pivots[child]) / 2);
      if (cost < FRONT + rows * (FRONT_ROW + rows / 2)) {
        joined[child] = true;
        pivots[block] += pivots[child];
      }
    }
  }
}
