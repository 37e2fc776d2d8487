package org.prumo.sparse.fronts;

/**
 * How dense blocks lie in memory. Rows go in strips of eight, and a strip is stored column after
 * column, so that the kernels read it straight through with no packing.
 *
 * <p>A triangle's strips reach just past the diagonal. A front's panel is the triangle of its
 * pivots, then the strips of its border; its update is the triangle of its border. A pivot's own
 * entry holds the reciprocal of the factor's diagonal.
 */
final class Strips {
  /** Large arrays tend to start 16 bytes into a cache line; this index starts the next line. */
  static final int ALIGNED = 6;

  private Strips() {}

  /** How many strips hold so many rows. */
  static int count(int rows) {
    return (rows + 7) >> 3;
  }

  /** Where a strip starts in a triangle. */
  static int inTriangle(int strip) {
    return 32 * strip * (strip + 1);
  }

  /** Where a row starts in a triangle; its columns follow at steps of eight. */
  static int rowInTriangle(int row) {
    return inTriangle(row >> 3) + (row & 7);
  }

  /** Where a strip of the border starts in a panel. */
  static int inBorder(int strip, int pivots) {
    return inTriangle(count(pivots)) + 8 * strip * pivots;
  }

  /** Where a row starts in a panel, counting the pivots and then the border. */
  static int rowInPanel(int row, int pivots) {
    int past = row - pivots;
    return past < 0 ? rowInTriangle(row) : inBorder(past >> 3, pivots) + (past & 7);
  }

  static long triangleSize(int rows) {
    return 32L * count(rows) * (count(rows) + 1);
  }

  static long panelSize(int pivots, int border) {
    return triangleSize(pivots) + 8L * count(border) * pivots;
  }

  /** A zeroed array, or the error that says why there can be none. */
  static double[] allocate(long size) {
    if (size > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError("A part of the factor needs " + size + " values in one array");
    }
    return new double[(int) size];
  }
}
