package org.prumo.sparse.api;

import java.util.Arrays;
import java.util.Objects;
import org.prumo.sparse.ordering.Counts;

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

    /** Each coupling's row and then its column, repeats included. */
    private int[] pairs = new int[64];

    private int length;

    private Builder(int size) {
      this.size = size;
      for (int unknown = 0; unknown < size; unknown++) {
        couple(unknown, unknown);
      }
    }

    /** Couples two unknowns. */
    public Builder couple(int i, int j) {
      int column = Objects.checkIndex(Math.min(i, j), size);
      int row = Objects.checkIndex(Math.max(i, j), size);
      if (length == pairs.length) {
        pairs = Arrays.copyOf(pairs, Math.multiplyExact(2, length));
      }
      pairs[length++] = row;
      pairs[length++] = column;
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
      for (int at = 0; at < length; at += 2) {
        start[pairs[at + 1] + 1]++;
      }
      int[] next = Counts.accumulate(start);
      int[] rows = new int[length / 2];
      for (int at = 0; at < length; at += 2) {
        rows[next[pairs[at + 1]]++] = pairs[at];
      }
      int[] seen = Counts.unlinked(size);
      int kept = 0;
      for (int column = 0; column < size; column++) {
        int from = start[column];
        start[column] = kept;
        kept = Counts.keepUnseen(rows, from, start[column + 1], kept, seen, column);
        Arrays.sort(rows, start[column], kept);
      }
      start[size] = kept;
      return new Pattern(start, Arrays.copyOf(rows, kept));
    }
  }
}
