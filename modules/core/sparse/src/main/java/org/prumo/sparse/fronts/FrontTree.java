package org.prumo.sparse.fronts;

import java.util.Arrays;
import org.prumo.sparse.ordering.Counts;
import org.prumo.sparse.ordering.NodeGraph;

/**
 * The fronts in postorder. An unknown's place is its number in the order of elimination; a front
 * eliminates a run of places, and its border is the later places that they are coupled to.
 */
final class FrontTree {
  final int count;
  final int[] parent;
  final int[] firstChild;
  final int[] sibling;

  /** Front f eliminates the places {@code firstPlace[f] .. firstPlace[f + 1])}. */
  final int[] firstPlace;

  /** Its border is {@code borderPlaces[borderStart[f] .. borderStart[f + 1])}, ascending. */
  final int[] borderStart;

  final int[] borderPlaces;
  final int[] placeOf;
  final int[] unknownAt;

  FrontTree(BlockTree tree) {
    int blocks = tree.blocks.count();
    int[] frontOf = new int[blocks];
    count = number(tree, frontOf);
    parent = new int[count];
    firstPlace = new int[count + 1];
    borderStart = new int[count + 1];
    int[] topBlock = new int[count];
    for (int block = 0; block < blocks; block++) {
      if (!tree.joined[block]) {
        int front = frontOf[block];
        topBlock[front] = block;
        parent[front] = tree.parent[block] < 0 ? -1 : frontOf[tree.parent[block]];
        firstPlace[front + 1] = tree.pivots[block];
        borderStart[front + 1] = tree.border[block];
      }
    }
    placeOf = new int[tree.graph.unknowns.length];
    unknownAt = new int[placeOf.length];
    int[] nextPlace = Counts.accumulate(firstPlace);
    for (int node : tree.blocks.nodes) {
      place(tree.graph, node, frontOf[tree.blocks.blockOf[node]], nextPlace);
    }
    borderPlaces = new int[Counts.accumulate(borderStart)[count]];
    firstChild = Counts.unlinked(count);
    sibling = Counts.unlinked(count);
    long[] runs = new long[tree.graph.size()];
    for (int front = 0; front < count; front++) {
      listBorder(tree, topBlock[front], borderStart[front], runs);
      if (parent[front] >= 0) {
        sibling[front] = firstChild[parent[front]];
        firstChild[parent[front]] = front;
      }
    }
  }

  int pivots(int front) {
    return firstPlace[front + 1] - firstPlace[front];
  }

  int border(int front) {
    return borderStart[front + 1] - borderStart[front];
  }

  /** Numbers the fronts in postorder, by handing each subtree a range of numbers from the top. */
  private static int number(BlockTree tree, int[] frontOf) {
    int[] fronts = new int[frontOf.length];
    int total = 0;
    for (int block = 0; block < frontOf.length; block++) {
      if (!tree.joined[block]) {
        fronts[block]++;
        total++;
      }
      if (tree.parent[block] >= 0) {
        fronts[tree.parent[block]] += fronts[block];
      }
    }
    int[] free = new int[frontOf.length];
    int freeForRoots = total;
    for (int block = frontOf.length - 1; block >= 0; block--) {
      int above = tree.parent[block];
      int end;
      if (above < 0) {
        end = freeForRoots;
        freeForRoots -= fronts[block];
      } else {
        end = free[above];
        free[above] -= fronts[block];
      }
      frontOf[block] = tree.joined[block] ? frontOf[above] : end - 1;
      free[block] = tree.joined[block] ? end : end - 1;
    }
    return total;
  }

  private void place(NodeGraph graph, int node, int front, int[] nextPlace) {
    for (int at = graph.firstUnknown[node]; at < graph.firstUnknown[node + 1]; at++) {
      int place = nextPlace[front]++;
      placeOf[graph.unknowns[at]] = place;
      unknownAt[place] = graph.unknowns[at];
    }
  }

  /** Sorts the border's nodes, each a run of places, and then spells the runs out. */
  private void listBorder(BlockTree tree, int block, int from, long[] runs) {
    NodeGraph graph = tree.graph;
    int nodes = tree.belowStart[block + 1] - tree.belowStart[block];
    for (int i = 0; i < nodes; i++) {
      int node = tree.below[tree.belowStart[block] + i];
      long first = placeOf[graph.unknowns[graph.firstUnknown[node]]];
      runs[i] = (first << Integer.SIZE) | graph.weight(node);
    }
    Arrays.sort(runs, 0, nodes);
    int at = from;
    for (int i = 0; i < nodes; i++) {
      int first = (int) (runs[i] >> Integer.SIZE);
      for (int place = first; place < first + (int) runs[i]; place++) {
        borderPlaces[at++] = place;
      }
    }
  }
}
