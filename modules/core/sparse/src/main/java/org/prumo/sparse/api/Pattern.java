package org.prumo.sparse.api;

import java.util.Arrays;
import java.util.Objects;

/** Which entries of a symmetric matrix may differ from zero. Immutable. */
public final class Pattern {
  /** The lower triangle by columns; each column's rows ascend from the diagonal. */
  final int[] start;

  final int[] rows;

  private Pattern(int[] start, int[] rows) {
    this.start = start;
    this.rows = rows;
  }

  /** Starts a pattern that holds the diagonal. */
  public static Builder builder(int size) {
    return new Builder(size);
  }

  /** How many unknowns there are. */
  public int size() {
    return start.length - 1;
  }

  /** How many entries one triangle has, with the diagonal. */
  public int entries() {
    return rows.length;
  }

  /** Where an entry is stored, or a negative number. */
  int indexOf(int i, int j) {
    int column = Objects.checkIndex(Math.min(i, j), size());
    int row = Objects.checkIndex(Math.max(i, j), size());
    return Arrays.binarySearch(rows, start[column], start[column + 1], row);
  }

  static void checkBlock(int[] unknowns, double[] block) {
    if (block.length != unknowns.length * unknowns.length) {
      throw new IllegalArgumentException(
          "A block of " + block.length + " values does not fit " + unknowns.length + " unknowns");
    }
  }

  /** Collects the couplings, in any order and as often as they occur. */
  public static final class Builder {
    private final int size;

    /** Each column's rows below the diagonal. Repeats are dropped when a column fills up. */
    private final int[][] columns;

    private final int[] lengths;

    private Builder(int size) {
      this.size = size;
      columns = new int[size][];
      lengths = new int[size];
      Arrays.fill(columns, new int[0]);
    }

    /** Couples two unknowns. */
    public Builder couple(int i, int j) {
      int column = Objects.checkIndex(Math.min(i, j), size);
      int row = Objects.checkIndex(Math.max(i, j), size);
      if (row != column) {
        if (lengths[column] == columns[column].length) {
          makeRoom(column);
        }
        columns[column][lengths[column]++] = row;
      }
      return this;
    }

    /** Couples every pair of these unknowns, leaving out negative ones. */
    public Builder couple(int[] unknowns) {
      for (int j : unknowns) {
        for (int i : unknowns) {
          if (j >= 0 && i > j) {
            couple(i, j);
          }
        }
      }
      return this;
    }

    /** Couples the pairs at which a square block is not zero, leaving out negative unknowns. */
    public Builder couple(int[] unknowns, double[] block) {
      checkBlock(unknowns, block);
      int m = unknowns.length;
      for (int a = 0; a < m; a++) {
        for (int b = 0; b < m; b++) {
          if (unknowns[b] >= 0 && unknowns[a] > unknowns[b] && block[a * m + b] != 0) {
            couple(unknowns[a], unknowns[b]);
          }
        }
      }
      return this;
    }

    /** The pattern of the couplings so far. */
    public Pattern build() {
      int[] start = new int[size + 1];
      for (int column = 0; column < size; column++) {
        dropRepeats(column);
        start[column + 1] = Math.addExact(start[column], 1 + lengths[column]);
      }
      int[] rows = new int[start[size]];
      for (int column = 0; column < size; column++) {
        rows[start[column]] = column;
        System.arraycopy(columns[column], 0, rows, start[column] + 1, lengths[column]);
      }
      return new Pattern(start, rows);
    }

    private void makeRoom(int column) {
      int capacity = columns[column].length;
      if (capacity >= 48) {
        dropRepeats(column);
      }
      if (2 * lengths[column] >= capacity) {
        columns[column] = Arrays.copyOf(columns[column], Math.max(12, 2 * capacity));
      }
    }

    private void dropRepeats(int column) {
      int[] rows = columns[column];
      Arrays.sort(rows, 0, lengths[column]);
      int kept = 0;
      for (int at = 0; at < lengths[column]; at++) {
        if (kept == 0 || rows[at] != rows[kept - 1]) {
          rows[kept++] = rows[at];
        }
      }
      lengths[column] = kept;
    }
  }
}
