package org.prumo.sparse.ordering;

import java.util.Arrays;

/**
 * Approximate minimum degree (Amestoy, Davis and Duff 1996) on a weighted graph. An eliminated node
 * becomes an element: the clique of the nodes that it joined. Each remaining node lists the
 * elements that it lies in, then the neighbours that no element yet covers.
 */
public final class MinimumDegree {
  /**
   * A node with more neighbours than this times √n, such as the master of a large rigid floor, is
   * left until last: keeping its degree up to date would take quadratic time. A lower limit costs
   * fill, a fifth more in a tower whose masters all waited.
   */
  private static final int CROWDED = 10;

  private static final int ABSORBED = 0;

  private final NodeGraph graph;
  private final int[] lists;

  /** Where a node's list starts in {@link #lists}, or an element's in {@link #cliques}. */
  private final int[] start;

  private final int[] length;
  private final int[] elementCount;

  /** Unknowns in a node; negated while it lies in the newest element; zero once it is gone. */
  private final int[] weight;

  /** A bound on a node's external degree, or an element's weight. */
  private final int[] degree;

  /** {@link #stamp} plus an element's weight outside the newest element, or an older value. */
  private final int[] outside;

  /** Nodes that were merged form a chain behind the one that stands for them. */
  private final int[] nextMerged;

  private final int[] lastMerged;
  private final int[] hash;
  private final int[] hashHead;
  private final int[] hashNext;
  private final Candidates candidates;
  private int[] cliques;
  private int cliquesEnd;
  private int stamp = 2;
  private int heaviestElement;
  private int remaining;

  private MinimumDegree(NodeGraph graph) {
    this.graph = graph;
    int nodes = graph.size();
    lists = graph.neighbours.clone();
    start = graph.start.clone();
    length = new int[nodes];
    elementCount = new int[nodes];
    weight = new int[nodes];
    degree = new int[nodes];
    outside = new int[nodes];
    Arrays.fill(outside, 1);
    nextMerged = Counts.unlinked(nodes);
    lastMerged = new int[nodes];
    hash = new int[nodes];
    hashHead = Counts.unlinked(4096);
    hashNext = new int[nodes];
    candidates = new Candidates(nodes, graph.unknowns.length);
    cliques = new int[lists.length + nodes];
  }

  /** Orders a graph's nodes, calling the check now and then. */
  public static PivotBlocks order(NodeGraph graph, Runnable check) {
    return new MinimumDegree(graph).run(check);
  }

  private PivotBlocks run(Runnable check) {
    int nodes = graph.size();
    double crowded = CROWDED * Math.sqrt(nodes);
    for (int node = 0; node < nodes; node++) {
      length[node] = start[node + 1] - start[node];
      weight[node] = length[node] > crowded ? 0 : graph.weight(node);
      lastMerged[node] = node;
      remaining += weight[node];
    }
    for (int node = 0; node < nodes; node++) {
      enter(node);
    }
    PivotBlocks blocks = new PivotBlocks(nodes);
    while (remaining > 0) {
      if (blocks.count() % 4096 == 0) {
        check.run();
      }
      eliminate(candidates.takeBest(), blocks);
    }
    for (int node = 0; node < nodes; node++) {
      if (graph.start[node + 1] - graph.start[node] > crowded) {
        blocks.add(node);
        blocks.endBlock();
      }
    }
    return blocks;
  }

  private void enter(int node) {
    if (weight[node] > 0) {
      for (int at = start[node]; at < start[node + 1]; at++) {
        degree[node] += weight[lists[at]];
      }
      candidates.add(node, degree[node]);
    }
  }

  private void eliminate(int pivot, PivotBlocks blocks) {
    remaining -= weight[pivot];
    weight[pivot] = 0;
    int from = cliquesEnd;
    formElement(pivot);
    int to = cliquesEnd;
    for (int at = from; at < to; at++) {
      measureElements(cliques[at]);
    }
    for (int at = from; at < to; at++) {
      update(cliques[at], pivot);
    }
    heaviestElement = Math.max(heaviestElement, degree[pivot]);
    advanceStamp(heaviestElement + 1, to - from);
    for (int at = from; at < to; at++) {
      mergeTwins(cliques[at]);
    }
    rescore(pivot, from, to);
    for (int node = pivot; node >= 0; node = nextMerged[node]) {
      blocks.add(node);
    }
    blocks.endBlock();
  }

  /** Gathers the pivot's neighbours, and the nodes of its elements, which it absorbs. */
  private void formElement(int pivot) {
    if (cliques.length - cliquesEnd < weight.length) {
      cliques = Arrays.copyOf(cliques, cliques.length + cliques.length / 2 + weight.length);
    }
    int firstNeighbour = start[pivot] + elementCount[pivot];
    int total = 0;
    for (int at = start[pivot]; at < firstNeighbour; at++) {
      int element = lists[at];
      total += gather(cliques, start[element], start[element] + length[element]);
      outside[element] = ABSORBED;
    }
    degree[pivot] = total + gather(lists, firstNeighbour, start[pivot] + length[pivot]);
  }

  private int gather(int[] source, int from, int to) {
    int total = 0;
    for (int at = from; at < to; at++) {
      int node = source[at];
      int unknowns = weight[node];
      if (unknowns > 0) {
        total += unknowns;
        weight[node] = -unknowns;
        cliques[cliquesEnd++] = node;
        candidates.remove(node);
      }
    }
    return total;
  }

  private void measureElements(int node) {
    int unknowns = -weight[node];
    int end = start[node] + elementCount[node];
    for (int at = start[node]; at < end; at++) {
      int element = lists[at];
      int known = outside[element];
      if (known != ABSORBED) {
        outside[element] = (known >= stamp ? known : degree[element] + stamp) - unknowns;
      }
    }
  }

  /** Prunes a node's list, puts the new element on it, and bounds its degree outside that. */
  private void update(int node, int pivot) {
    int first = start[node];
    int firstNeighbour = first + elementCount[node];
    int end = first + length[node];
    int kept = first;
    int beyond = 0;
    int sum = 0;
    for (int at = first; at < firstNeighbour; at++) {
      int element = lists[at];
      int extra = outside[element] - stamp;
      if (extra > 0) {
        beyond += extra;
        sum += element;
        lists[kept++] = element;
      } else {
        outside[element] = ABSORBED;
      }
    }
    int elementsEnd = kept;
    for (int at = firstNeighbour; at < end; at++) {
      int neighbour = lists[at];
      if (weight[neighbour] > 0) {
        beyond += weight[neighbour];
        sum += neighbour;
        lists[kept++] = neighbour;
      }
    }
    if (kept == first) {
      // Only the new element holds it, so it goes with the pivot at no cost in fill.
      degree[pivot] += weight[node];
      remaining += weight[node];
      merge(pivot, node);
      return;
    }
    // The pivot, or an element that it absorbed, has left the list, so there is room.
    lists[kept] = lists[elementsEnd];
    lists[elementsEnd] = lists[first];
    lists[first] = pivot;
    elementCount[node] = elementsEnd - first + 1;
    length[node] = kept - first + 1;
    degree[node] = Math.min(degree[node], beyond);
    hash[node] = sum;
    int bucket = sum & (hashHead.length - 1);
    hashNext[node] = hashHead[bucket];
    hashHead[bucket] = node;
  }

  private void advanceStamp(int step, int spare) {
    if ((long) stamp + step + spare + graph.unknowns.length < Integer.MAX_VALUE) {
      stamp += step;
    } else {
      Arrays.setAll(outside, element -> Math.min(outside[element], 1));
      stamp = 2;
    }
  }

  /** Merges the nodes of one hash bucket whose lists have become equal. */
  private void mergeTwins(int member) {
    int bucket = hash[member] & (hashHead.length - 1);
    int first = hashHead[bucket];
    hashHead[bucket] = -1;
    for (int node = first; node >= 0; node = hashNext[node]) {
      if (weight[node] != 0 && hashNext[node] >= 0) {
        mergeTwinsOf(node);
      }
    }
  }

  private void mergeTwinsOf(int node) {
    for (int at = start[node] + 1; at < start[node] + length[node]; at++) {
      outside[lists[at]] = stamp;
    }
    for (int other = hashNext[node]; other >= 0; other = hashNext[other]) {
      if (weight[other] != 0
          && hash[other] == hash[node]
          && length[other] == length[node]
          && isStamped(other)) {
        weight[node] += weight[other];
        merge(node, other);
      }
    }
    stamp++;
  }

  private boolean isStamped(int node) {
    for (int at = start[node] + 1; at < start[node] + length[node]; at++) {
      if (outside[lists[at]] != stamp) {
        return false;
      }
    }
    return true;
  }

  private void merge(int keeper, int node) {
    weight[node] = 0;
    nextMerged[lastMerged[keeper]] = node;
    lastMerged[keeper] = lastMerged[node];
  }

  /** Returns the new element's surviving nodes to the candidates. */
  private void rescore(int pivot, int from, int to) {
    int kept = from;
    for (int at = from; at < to; at++) {
      int node = cliques[at];
      int unknowns = -weight[node];
      if (unknowns > 0) {
        weight[node] = unknowns;
        degree[node] = Math.min(degree[node] + degree[pivot], remaining) - unknowns;
        candidates.add(node, degree[node]);
        cliques[kept++] = node;
      }
    }
    start[pivot] = from;
    length[pivot] = kept - from;
    cliquesEnd = kept;
  }
}
