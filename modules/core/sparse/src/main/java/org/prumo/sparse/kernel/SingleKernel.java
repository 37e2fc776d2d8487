package org.prumo.sparse.kernel;

import static org.prumo.sparse.kernel.Fused.multiplyAdd;

import java.util.Arrays;

/** The kernel for items of one value: a single right-hand side. */
final class SingleKernel implements Kernel {
  @Override
  public void subtractProduct(
      double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int width) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int p = 0; p < depth; p++) {
      double x = a[aAt + p];
      int at = bAt + 8 * p;
      s0 = multiplyAdd(x, b[at], s0);
      s1 = multiplyAdd(x, b[at + 1], s1);
      s2 = multiplyAdd(x, b[at + 2], s2);
      s3 = multiplyAdd(x, b[at + 3], s3);
      s4 = multiplyAdd(x, b[at + 4], s4);
      s5 = multiplyAdd(x, b[at + 5], s5);
      s6 = multiplyAdd(x, b[at + 6], s6);
      s7 = multiplyAdd(x, b[at + 7], s7);
    }
    double[] sums = {s0, s1, s2, s3, s4, s5, s6, s7};
    for (int j = 0; j < width; j++) {
      c[cAt + j] -= sums[j];
    }
  }

  @Override
  public void negateProduct(
      double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt) {
    Arrays.fill(c, cAt, cAt + 8, 0);
    subtractProduct(a, aAt, b, bAt, depth, c, cAt, 8);
  }

  @Override
  public void subtractTransposed(
      double[] a, int aAt, double[] b, int bAt, int length, double[] c, int cAt) {
    subtractTransposed(a, aAt, b, bAt, length, c, cAt, 1);
  }

  /** As the interface's, on one value of items that lie a step apart. */
  static void subtractTransposed(
      double[] a, int aAt, double[] b, int bAt, int length, double[] c, int cAt, int step) {
    double x0 = a[aAt];
    double x1 = a[aAt + step];
    double x2 = a[aAt + 2 * step];
    double x3 = a[aAt + 3 * step];
    double x4 = a[aAt + 4 * step];
    double x5 = a[aAt + 5 * step];
    double x6 = a[aAt + 6 * step];
    double x7 = a[aAt + 7 * step];
    for (int p = 0; p < length; p++) {
      int at = bAt + 8 * p;
      double sum = x0 * b[at];
      sum = multiplyAdd(x1, b[at + 1], sum);
      sum = multiplyAdd(x2, b[at + 2], sum);
      sum = multiplyAdd(x3, b[at + 3], sum);
      sum = multiplyAdd(x4, b[at + 4], sum);
      sum = multiplyAdd(x5, b[at + 5], sum);
      sum = multiplyAdd(x6, b[at + 6], sum);
      sum = multiplyAdd(x7, b[at + 7], sum);
      c[cAt + step * p] -= sum;
    }
  }

  @Override
  public void divideForward(double[] t, int tAt, double[] c, int cAt, int width) {
    for (int j = 0; j < width; j++) {
      double sum = 0;
      for (int q = 0; q < j; q++) {
        sum = multiplyAdd(c[cAt + q], t[tAt + 8 * q + j], sum);
      }
      c[cAt + j] = (c[cAt + j] - sum) * t[tAt + 9 * j];
    }
  }

  @Override
  public void divideBackward(double[] t, int tAt, double[] c, int cAt, int width) {
    for (int j = width - 1; j >= 0; j--) {
      double sum = 0;
      for (int q = j + 1; q < width; q++) {
        sum = multiplyAdd(c[cAt + q], t[tAt + 8 * j + q], sum);
      }
      c[cAt + j] = (c[cAt + j] - sum) * t[tAt + 9 * j];
    }
  }

  @Override
  public void scatter(double[] a, int[] places, int from, int count, double[] c) {
    for (int j = 0; j < count; j++) {
      c[places[from + j]] += a[j];
    }
  }

  @Override
  public void gather(double[] a, int[] places, int from, int count, double[] c) {
    for (int j = 0; j < count; j++) {
      c[j] = a[places[from + j]];
    }
  }
}
