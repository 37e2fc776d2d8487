package org.prumo.sparse.fronts;

import org.prumo.sparse.ordering.Counts;
import org.prumo.sparse.ordering.MinimumDegree;
import org.prumo.sparse.ordering.NodeGraph;

/** All that a pattern decides: the fronts, who runs them, and where every value goes. */
public final class Plan {
  final FrontTree tree;
  final Branches branches;
  final int[] columnStart;
  final int[] rows;

  /** For each entry of {@link FrontTree#borderPlaces}, its row in the parent's front. */
  final int[] rowInParent;

  /** Front f takes the matrix's values {@code source[entryStart[f] .. entryStart[f + 1])}. */
  final int[] entryStart;

  final int[] source;

  /** Where each of those goes in the front's panel. */
  final int[] target;

  final int tallestFront;
  private final long fill;

  private Plan(int[] columnStart, int[] rows, FrontTree tree, long fill) {
    this.columnStart = columnStart;
    this.rows = rows;
    this.tree = tree;
    this.fill = fill;
    branches = new Branches(tree);
    rowInParent = new int[tree.borderPlaces.length];
    entryStart = new int[tree.count + 1];
    source = new int[rows.length];
    target = new int[rows.length];
    int[] placeStart = sortEntries();
    int[] rowOf = new int[size()];
    int tallest = 0;
    for (int front = 0; front < tree.count; front++) {
      locate(front, placeStart, rowOf);
      tallest = Math.max(tallest, tree.pivots(front) + tree.border(front));
    }
    tallestFront = tallest;
  }

  /** Analyses a lower triangle stored by columns, each starting with its diagonal. */
  public static Plan of(int[] columnStart, int[] rows, Runnable check) {
    check.run();
    NodeGraph graph = new NodeGraph(columnStart, rows);
    BlockTree blocks = new BlockTree(graph, MinimumDegree.order(graph, check));
    check.run();
    return new Plan(columnStart, rows, new FrontTree(blocks), blocks.fill);
  }

  /** How many unknowns there are. */
  public int size() {
    return tree.placeOf.length;
  }

  /** The entries of the factor, without the zeros that are stored for speed. */
  public long fill() {
    return fill;
  }

  /** A bound on the heap that one factorisation takes. */
  public long bytes(int threads) {
    return Double.BYTES * (branches.values(threads) + 4L * size());
  }

  /** An unknown's number in the order of elimination. */
  public int placeOf(int unknown) {
    return tree.placeOf[unknown];
  }

  /** Where a column's values start; the first is its diagonal. */
  public int columnStart(int column) {
    return columnStart[column];
  }

  /** The row of a stored value. */
  public int row(int entry) {
    return rows[entry];
  }

  /** Sorts the entries by their earlier place, leaving the later one in {@link #target}. */
  private int[] sortEntries() {
    int[] placeStart = new int[size() + 1];
    for (int column = 0; column < size(); column++) {
      countColumn(column, placeStart);
    }
    int[] next = Counts.accumulate(placeStart);
    for (int column = 0; column < size(); column++) {
      sortColumn(column, next);
    }
    return placeStart;
  }

  private void countColumn(int column, int[] placeStart) {
    int[] placeOf = tree.placeOf;
    int own = placeOf[column];
    for (int at = columnStart[column]; at < columnStart[column + 1]; at++) {
      placeStart[Math.min(own, placeOf[rows[at]]) + 1]++;
    }
  }

  private void sortColumn(int column, int[] next) {
    int[] placeOf = tree.placeOf;
    int own = placeOf[column];
    for (int at = columnStart[column]; at < columnStart[column + 1]; at++) {
      int other = placeOf[rows[at]];
      int slot = next[Math.min(own, other)]++;
      source[slot] = at;
      target[slot] = Math.max(own, other);
    }
  }

  private void locate(int front, int[] placeStart, int[] rowOf) {
    int first = tree.firstPlace[front];
    int pivots = tree.pivots(front);
    for (int row = 0; row < pivots; row++) {
      rowOf[first + row] = row;
    }
    for (int row = 0; row < tree.border(front); row++) {
      rowOf[tree.borderPlaces[tree.borderStart[front] + row]] = pivots + row;
    }
    for (int column = 0; column < pivots; column++) {
      aim(placeStart[first + column], placeStart[first + column + 1], column, pivots, rowOf);
    }
    entryStart[front + 1] = placeStart[first + pivots];
    for (int child = tree.firstChild[front]; child >= 0; child = tree.sibling[child]) {
      relate(child, rowOf);
    }
  }

  private void aim(int from, int to, int column, int pivots, int[] rowOf) {
    for (int slot = from; slot < to; slot++) {
      target[slot] = Strips.rowInPanel(rowOf[target[slot]], pivots) + 8 * column;
    }
  }

  private void relate(int child, int[] rowOf) {
    for (int at = tree.borderStart[child]; at < tree.borderStart[child + 1]; at++) {
      rowInParent[at] = rowOf[tree.borderPlaces[at]];
    }
  }
}
