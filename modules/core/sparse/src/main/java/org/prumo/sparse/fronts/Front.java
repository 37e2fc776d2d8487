package org.prumo.sparse.fronts;

import org.prumo.sparse.kernel.Kernel;

/**
 * The dense work of one front: its assembled panel becomes columns of the factor, and their product
 * becomes its update. Rows are taken in bands that stay in the cache while the strips above stream
 * past. Each value is one sum in a fixed order, however the bands are shared out.
 */
final class Front {
  /** The values in one band. */
  private static final int BAND = 32_768;

  /** Multiplications that are worth sharing between threads. */
  private static final long SHARED = 20_000_000;

  private final Kernel kernel;
  private final Pivots record;
  private final double[] panel;
  private final int panelAt;
  private final int firstPlace;
  private final int pivots;
  private final int pivotStrips;
  private final int borderStrips;
  private final int band;
  private boolean anyNegative;

  Front(Kernel kernel, Pivots record, double[] panel, int panelAt, FrontTree tree, int front) {
    this.kernel = kernel;
    this.record = record;
    this.panel = panel;
    this.panelAt = panelAt;
    firstPlace = tree.firstPlace[front];
    pivots = tree.pivots(front);
    pivotStrips = Strips.count(pivots);
    borderStrips = Strips.count(tree.border(front));
    band = Math.max(4, Math.min(16, BAND / (8 * pivots)) & ~1);
  }

  /** Factorises the panel and overwrites the update with minus the border's product. */
  void eliminate(double[] update, int updateAt, Crew crew) {
    for (int from = 0; from < pivotStrips; from += band) {
      if (from > 0) {
        crew.check();
      }
      factorPivots(from, Math.min(from + band, pivotStrips));
    }
    int bands = (borderStrips + band - 1) / band;
    if (32L * borderStrips * (borderStrips + 1 + pivotStrips) * pivots < SHARED) {
      for (int i = 0; i < bands; i++) {
        factorBorder(i);
        multiplyBorder(i, update, updateAt);
      }
    } else {
      crew.each(bands, this::factorBorder);
      crew.each(bands, i -> multiplyBorder(bands - 1 - i, update, updateAt));
    }
  }

  private int stripAt(int strip) {
    return panelAt
        + (strip < pivotStrips
            ? Strips.inTriangle(strip)
            : Strips.inBorder(strip - pivotStrips, pivots));
  }

  private void factorPivots(int from, int to) {
    for (int block = 0; block < to; block++) {
      if (block >= from) {
        factorDiagonal(block);
      }
      factorColumns(block, Math.max(from, block + 1), to);
    }
  }

  private void factorBorder(int index) {
    int from = pivotStrips + index * band;
    int to = Math.min(from + band, pivotStrips + borderStrips);
    for (int block = 0; block < pivotStrips; block++) {
      factorColumns(block, from, to);
    }
  }

  /** Finishes eight columns of some strips, given the columns before them and their diagonal. */
  private void factorColumns(int block, int from, int to) {
    int done = 8 * block;
    int width = Math.min(8, pivots - done);
    double[] right = anyNegative ? withSigns(block, done + width) : panel;
    int rightAt = anyNegative ? 0 : stripAt(block);
    for (int strip = from; strip < to; strip++) {
      int at = stripAt(strip);
      if (done > 0) {
        kernel.subtractProduct(panel, at, right, rightAt, done, panel, at + 8 * done, width);
      }
      kernel.divideForward(right, rightAt + 8 * done, panel, at + 8 * done, width);
    }
  }

  private void factorDiagonal(int block) {
    int done = 8 * block;
    int width = Math.min(8, pivots - done);
    int at = stripAt(block);
    int tile = at + 8 * done;
    if (done > 0) {
      double[] right = anyNegative ? withSigns(block, done) : panel;
      kernel.subtractProduct(panel, at, right, anyNegative ? 0 : at, done, panel, tile, width);
    }
    for (int j = 0; j < width; j++) {
      eliminateInTile(tile, j, width, firstPlace + done + j);
    }
  }

  private void eliminateInTile(int tile, int j, int width, int place) {
    int column = tile + 8 * j;
    double reciprocal = record.take(place, panel[column + j]);
    double sign = record.isNegative(place) ? -1 : 1;
    anyNegative |= sign < 0;
    panel[column + j] = reciprocal;
    for (int i = j + 1; i < width; i++) {
      double entry = panel[column + i] * reciprocal;
      panel[column + i] = sign * entry;
      for (int k = j + 1; k <= i; k++) {
        panel[tile + 8 * k + i] -= entry * panel[column + k];
      }
    }
  }

  private void multiplyBorder(int index, double[] update, int updateAt) {
    int from = index * band;
    int to = Math.min(from + band, borderStrips);
    int first = stripAt(pivotStrips);
    for (int block = 0; block < to; block++) {
      double[] right = anyNegative ? withSigns(pivotStrips + block, pivots) : panel;
      int rightAt = anyNegative ? 0 : first + 8 * pivots * block;
      for (int strip = Math.max(from, block); strip < to; strip++) {
        int tile = updateAt + Strips.inTriangle(strip) + 64 * block;
        kernel.negateProduct(
            panel, first + 8 * pivots * strip, right, rightAt, pivots, update, tile);
      }
    }
  }

  /** A copy of a strip's first columns, each times the sign of its pivot. */
  private double[] withSigns(int strip, int columns) {
    double[] copy = new double[8 * columns];
    System.arraycopy(panel, stripAt(strip), copy, 0, copy.length);
    for (int column = 0; column < columns; column++) {
      if (record.isNegative(firstPlace + column)) {
        for (int at = 8 * column; at < 8 * column + 8; at++) {
          copy[at] = -copy[at];
        }
      }
    }
    return copy;
  }
}
