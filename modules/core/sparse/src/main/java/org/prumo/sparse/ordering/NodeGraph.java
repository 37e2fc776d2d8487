package org.prumo.sparse.ordering;

import java.util.Arrays;

/**
 * A matrix's graph in which unknowns with the same neighbours are one node (Ashcraft 1995). They
 * are recognised by a hash; a collision could cost fill but not correctness, since a node takes the
 * edges of all its unknowns.
 */
public final class NodeGraph {
  /** Node v's neighbours are {@code neighbours[start[v] .. start[v + 1])}. */
  public final int[] start;

  public final int[] neighbours;

  /** Node v's unknowns are {@code unknowns[firstUnknown[v] .. firstUnknown[v + 1])}. */
  public final int[] firstUnknown;

  public final int[] unknowns;

  /** The graph of a lower triangle stored by columns, each starting with its diagonal. */
  public NodeGraph(int[] columnStart, int[] rows) {
    int[] nodeOf = new int[columnStart.length - 1];
    int nodes = group(columnStart, rows, nodeOf);
    firstUnknown = new int[nodes + 1];
    unknowns = new int[nodeOf.length];
    listUnknowns(nodeOf);
    start = new int[nodes + 1];
    neighbours = connect(columnStart, rows, nodeOf);
  }

  /** How many nodes there are. */
  public int size() {
    return start.length - 1;
  }

  /** How many unknowns a node has. */
  public int weight(int node) {
    return firstUnknown[node + 1] - firstUnknown[node];
  }

  private static int group(int[] columnStart, int[] rows, int[] nodeOf) {
    long[] hash = new long[nodeOf.length];
    for (int column = 0; column < nodeOf.length; column++) {
      hashColumn(rows, columnStart[column], columnStart[column + 1], hash);
    }
    Arrays.fill(nodeOf, -1);
    int nodes = 0;
    for (int column = 0; column < nodeOf.length; column++) {
      if (nodeOf[column] < 0) {
        claimTwins(rows, columnStart[column], columnStart[column + 1], hash, nodeOf, nodes++);
      }
    }
    return nodes;
  }

  private static void hashColumn(int[] rows, int from, int to, long[] hash) {
    long own = scramble(rows[from]);
    long sum = own;
    for (int at = from + 1; at < to; at++) {
      hash[rows[at]] += own;
      sum += scramble(rows[at]);
    }
    hash[rows[from]] += sum;
  }

  private static long scramble(int unknown) {
    long bits = (unknown + 1L) * 0x9E3779B97F4A7C15L;
    return bits ^ (bits >>> 29);
  }

  private static void claimTwins(
      int[] rows, int from, int to, long[] hash, int[] nodeOf, int node) {
    long own = hash[rows[from]];
    for (int at = from; at < to; at++) {
      if (hash[rows[at]] == own && nodeOf[rows[at]] < 0) {
        nodeOf[rows[at]] = node;
      }
    }
  }

  private void listUnknowns(int[] nodeOf) {
    for (int node : nodeOf) {
      firstUnknown[node + 1]++;
    }
    int[] next = Counts.accumulate(firstUnknown);
    for (int unknown = 0; unknown < nodeOf.length; unknown++) {
      unknowns[next[nodeOf[unknown]]++] = unknown;
    }
  }

  /** Lists each edge from the node whose column holds it, then mirrors the lists. */
  private int[] connect(int[] columnStart, int[] rows, int[] nodeOf) {
    int nodes = size();
    int[] seen = new int[nodes];
    int[] halfStart = new int[nodes + 1];
    int[] half = new int[rows.length];
    for (int node = 0; node < nodes; node++) {
      halfStart[node + 1] = listEdges(node, columnStart, rows, nodeOf, seen, half, halfStart[node]);
    }
    int[] next = Counts.accumulate(start);
    int[] both = new int[start[nodes]];
    for (int node = 0; node < nodes; node++) {
      mirror(node, half, halfStart[node], halfStart[node + 1], both, next);
    }
    Arrays.fill(seen, 0);
    int kept = 0;
    for (int node = 0; node < nodes; node++) {
      int from = start[node];
      start[node] = kept;
      kept = Counts.keepUnseen(both, from, start[node + 1], kept, seen, node + 1);
    }
    start[nodes] = kept;
    return both;
  }

  private int listEdges(
      int node, int[] columnStart, int[] rows, int[] nodeOf, int[] seen, int[] half, int from) {
    int end = from;
    seen[node] = node + 1;
    for (int member = firstUnknown[node]; member < firstUnknown[node + 1]; member++) {
      int column = unknowns[member];
      for (int at = columnStart[column] + 1; at < columnStart[column + 1]; at++) {
        int other = nodeOf[rows[at]];
        if (seen[other] != node + 1) {
          seen[other] = node + 1;
          half[end++] = other;
          start[other + 1]++;
        }
      }
    }
    start[node + 1] += end - from;
    return end;
  }

  private static void mirror(int node, int[] half, int from, int to, int[] both, int[] next) {
    for (int at = from; at < to; at++) {
      both[next[node]++] = half[at];
      both[next[half[at]]++] = node;
    }
  }
}
