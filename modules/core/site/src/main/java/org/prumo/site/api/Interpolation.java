package org.prumo.site.api;

import java.util.Arrays;
import org.prumo.model.api.Words;

/** A table of a standard, read along straight lines between its rows and level beyond them. */
public final class Interpolation {
  private final double[][] rows;

  /** Each row is its key and its columns, with spaces between. The keys ascend. */
  public Interpolation(String... rows) {
    this.rows =
        Arrays.stream(rows)
            .map(row -> Words.split(row).stream().mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
  }

  /** The value at a key on the line through two points, and level beyond them. */
  public static double between(double key, double low, double atLow, double high, double atHigh) {
    return atLow + (atHigh - atLow) * Math.max(0, Math.min(1, (key - low) / (high - low)));
  }

  /** The value in a column, counted from 0 after the keys. */
  public double at(double key, int column) {
    int row = 1;
    while (row < rows.length - 1 && key > rows[row][0]) {
      row++;
    }
    return between(
        key, rows[row - 1][0], rows[row - 1][column + 1], rows[row][0], rows[row][column + 1]);
  }
}
