package org.prumo.sparse.api;

import java.util.Arrays;

/** Values on a {@link Pattern}. Any number of threads may read it while none changes it. */
public final class SymmetricMatrix {
  private final Pattern pattern;
  final double[] values;

  /** A matrix of zeros. */
  public SymmetricMatrix(Pattern pattern) {
    this(pattern, new double[pattern.entries()]);
  }

  private SymmetricMatrix(Pattern pattern, double[] values) {
    this.pattern = pattern;
    this.values = values;
  }

  /** Receives the entries of a lower triangle. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes one entry. */
    void entry(int row, int column, double value);
  }

  /** Where it may hold values. */
  public Pattern pattern() {
    return pattern;
  }

  /** How many unknowns there are. */
  public int size() {
    return pattern.size();
  }

  /** One entry; zero outside the pattern. */
  public double get(int i, int j) {
    int at = pattern.indexOf(i, j);
    return at < 0 ? 0 : values[at];
  }

  /**
   * Adds to the one entry that stands for both (i, j) and (j, i).
   *
   * @throws IllegalArgumentException if the value is not finite, or lies outside the pattern
   */
  public void add(int i, int j, double value) {
    if (value == 0) {
      return;
    }
    int at = pattern.indexOf(i, j);
    if (at < 0) {
      throw new IllegalArgumentException("Entry (" + i + ", " + j + ") is not in the pattern");
    }
    double sum = values[at] + value;
    if (!Double.isFinite(sum)) {
      throw new IllegalArgumentException("Entry (" + i + ", " + j + ") would be " + sum);
    }
    values[at] = sum;
  }

  /** Adds a full symmetric block, leaving out negative unknowns and summing repeated ones. */
  public void add(int[] unknowns, double[] block) {
    Pattern.checkBlock(unknowns, block);
    int m = unknowns.length;
    for (int b = 0; b < m; b++) {
      for (int a = 0; a < m; a++) {
        if (unknowns[b] >= 0 && unknowns[a] >= unknowns[b]) {
          add(unknowns[a], unknowns[b], block[a * m + b]);
        }
      }
    }
  }

  /** Sets every value to zero. */
  public void clear() {
    Arrays.fill(values, 0);
  }

  /** The same values, to be changed apart. */
  public SymmetricMatrix copy() {
    return new SymmetricMatrix(pattern, values.clone());
  }

  /** A new matrix, this + factor · other, on this pattern, which must hold the other's values. */
  public SymmetricMatrix plus(double factor, SymmetricMatrix other) {
    checkSize(other.size());
    SymmetricMatrix sum = copy();
    other.forEach((row, column, value) -> sum.add(row, column, factor * value));
    return sum;
  }

  /** The product with a vector. */
  public double[] times(double[] x) {
    checkSize(x.length);
    int[] start = pattern.start;
    int[] rows = pattern.rows;
    double[] y = new double[x.length];
    for (int column = 0; column < x.length; column++) {
      double here = x[column];
      double sum = values[start[column]] * here;
      for (int at = start[column] + 1; at < start[column + 1]; at++) {
        sum += values[at] * x[rows[at]];
        y[rows[at]] += values[at] * here;
      }
      y[column] += sum;
    }
    return y;
  }

  /** Visits the pattern's lower triangle, column by column. */
  public void forEach(Visitor visitor) {
    for (int column = 0; column < size(); column++) {
      for (int at = pattern.start[column]; at < pattern.start[column + 1]; at++) {
        visitor.entry(pattern.rows[at], column, values[at]);
      }
    }
  }

  void checkSize(int other) {
    if (other != size()) {
      throw new IllegalArgumentException("Expected " + size() + " unknowns, not " + other);
    }
  }
}
