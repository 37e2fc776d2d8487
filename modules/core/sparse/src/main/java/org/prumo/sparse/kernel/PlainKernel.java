package org.prumo.sparse.kernel;

import static org.prumo.sparse.kernel.Fused.multiplyAdd;

import java.util.Arrays;

/** The kernel in plain Java, with its sums held in eight registers. */
final class PlainKernel implements Kernel {
  @Override
  public void subtractProduct(
      double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int width) {
    for (int j = 0; j < width; j += 2) {
      subtractCorner(a, aAt, b, bAt + j, depth, c, cAt + 8 * j, j + 1 < width);
      subtractCorner(a, aAt + 4, b, bAt + j, depth, c, cAt + 8 * j + 4, j + 1 < width);
    }
  }

  /** Four values of one item, and of the next if both are wanted. */
  private static void subtractCorner(
      double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, boolean both) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double t0 = 0;
    double t1 = 0;
    double t2 = 0;
    double t3 = 0;
    for (int p = 0; p < depth; p++) {
      double first = b[bAt + 8 * p];
      double second = b[bAt + 8 * p + 1];
      double x0 = a[aAt + 8 * p];
      s0 = multiplyAdd(x0, first, s0);
      t0 = multiplyAdd(x0, second, t0);
      double x1 = a[aAt + 8 * p + 1];
      s1 = multiplyAdd(x1, first, s1);
      t1 = multiplyAdd(x1, second, t1);
      double x2 = a[aAt + 8 * p + 2];
      s2 = multiplyAdd(x2, first, s2);
      t2 = multiplyAdd(x2, second, t2);
      double x3 = a[aAt + 8 * p + 3];
      s3 = multiplyAdd(x3, first, s3);
      t3 = multiplyAdd(x3, second, t3);
    }
    c[cAt] -= s0;
    c[cAt + 1] -= s1;
    c[cAt + 2] -= s2;
    c[cAt + 3] -= s3;
    if (both) {
      c[cAt + 8] -= t0;
      c[cAt + 9] -= t1;
      c[cAt + 10] -= t2;
      c[cAt + 11] -= t3;
    }
  }

  @Override
  public void negateProduct(
      double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt) {
    Arrays.fill(c, cAt, cAt + 64, 0);
    subtractProduct(a, aAt, b, bAt, depth, c, cAt, 8);
  }

  @Override
  public void subtractTransposed(
      double[] a, int aAt, double[] b, int bAt, int length, double[] c, int cAt) {
    // In short runs, so that all eight passes find their values in the cache.
    for (int p = 0; p < length; p += 128) {
      int run = Math.min(128, length - p);
      for (int lane = 0; lane < 8; lane++) {
        SingleKernel.subtractTransposed(
            a, aAt + lane, b, bAt + 8 * p, run, c, cAt + 8 * p + lane, 8);
      }
    }
  }

  @Override
  public void divideForward(double[] t, int tAt, double[] c, int cAt, int width) {
    for (int j = 0; j < width; j++) {
      divide(t, tAt + j, 8, c, cAt, 0, j, j);
    }
  }

  @Override
  public void divideBackward(double[] t, int tAt, double[] c, int cAt, int width) {
    for (int j = width - 1; j >= 0; j--) {
      divide(t, tAt + 8 * j, 1, c, cAt, j + 1, width, j);
    }
  }

  private static void divide(
      double[] t, int tAt, int tStep, double[] c, int cAt, int from, int to, int j) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int q = from; q < to; q++) {
      double entry = t[tAt + tStep * q];
      int at = cAt + 8 * q;
      s0 = multiplyAdd(c[at], entry, s0);
      s1 = multiplyAdd(c[at + 1], entry, s1);
      s2 = multiplyAdd(c[at + 2], entry, s2);
      s3 = multiplyAdd(c[at + 3], entry, s3);
      s4 = multiplyAdd(c[at + 4], entry, s4);
      s5 = multiplyAdd(c[at + 5], entry, s5);
      s6 = multiplyAdd(c[at + 6], entry, s6);
      s7 = multiplyAdd(c[at + 7], entry, s7);
    }
    double reciprocal = t[tAt + tStep * j];
    int at = cAt + 8 * j;
    c[at] = (c[at] - s0) * reciprocal;
    c[at + 1] = (c[at + 1] - s1) * reciprocal;
    c[at + 2] = (c[at + 2] - s2) * reciprocal;
    c[at + 3] = (c[at + 3] - s3) * reciprocal;
    c[at + 4] = (c[at + 4] - s4) * reciprocal;
    c[at + 5] = (c[at + 5] - s5) * reciprocal;
    c[at + 6] = (c[at + 6] - s6) * reciprocal;
    c[at + 7] = (c[at + 7] - s7) * reciprocal;
  }

  @Override
  public void scatter(double[] a, int[] places, int from, int count, double[] c) {
    for (int j = 0; j < count; j++) {
      int to = 8 * places[from + j];
      for (int lane = 0; lane < 8; lane++) {
        c[to + lane] += a[8 * j + lane];
      }
    }
  }

  @Override
  public void gather(double[] a, int[] places, int from, int count, double[] c) {
    for (int j = 0; j < count; j++) {
      System.arraycopy(a, 8 * places[from + j], c, 8 * j, 8);
    }
  }
}
