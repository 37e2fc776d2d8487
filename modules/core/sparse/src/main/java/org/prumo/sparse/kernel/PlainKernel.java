package org.prumo.sparse.kernel;

import static org.prumo.sparse.kernel.Fused.multiplyAdd;

import java.util.Arrays;

/** The kernel in plain Java, for items of any number of values, which it takes one at a time. */
final class PlainKernel implements Kernel {
  private final int lanes;

  PlainKernel(int lanes) {
    this.lanes = lanes;
  }

  @Override
  public void subtractProduct(
      double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int width) {
    for (int lane = 0; lane < lanes; lane++) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double s4 = 0;
      double s5 = 0;
      double s6 = 0;
      double s7 = 0;
      for (int p = 0; p < depth; p++) {
        double x = a[aAt + lanes * p + lane];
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
        c[cAt + lanes * j + lane] -= sums[j];
      }
    }
  }

  @Override
  public void negateProduct(
      double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt) {
    Arrays.fill(c, cAt, cAt + 8 * lanes, 0);
    subtractProduct(a, aAt, b, bAt, depth, c, cAt, 8);
  }

  @Override
  public void subtractTransposed(
      double[] a, int aAt, double[] b, int bAt, int length, double[] c, int cAt) {
    for (int lane = 0; lane < lanes; lane++) {
      double x0 = a[aAt + lane + 0 * lanes];
      double x1 = a[aAt + lane + 1 * lanes];
      double x2 = a[aAt + lane + 2 * lanes];
      double x3 = a[aAt + lane + 3 * lanes];
      double x4 = a[aAt + lane + 4 * lanes];
      double x5 = a[aAt + lane + 5 * lanes];
      double x6 = a[aAt + lane + 6 * lanes];
      double x7 = a[aAt + lane + 7 * lanes];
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
        c[cAt + lanes * p + lane] -= sum;
      }
    }
  }

  @Override
  public void divideForward(double[] t, int tAt, double[] c, int cAt, int width) {
    for (int j = 0; j < width; j++) {
      for (int lane = cAt; lane < cAt + lanes; lane++) {
        double sum = 0;
        for (int q = 0; q < j; q++) {
          sum = multiplyAdd(c[lane + lanes * q], t[tAt + 8 * q + j], sum);
        }
        c[lane + lanes * j] = (c[lane + lanes * j] - sum) * t[tAt + 9 * j];
      }
    }
  }

  @Override
  public void divideBackward(double[] t, int tAt, double[] c, int cAt, int width) {
    for (int j = width - 1; j >= 0; j--) {
      for (int lane = cAt; lane < cAt + lanes; lane++) {
        double sum = 0;
        for (int q = j + 1; q < width; q++) {
          sum = multiplyAdd(c[lane + lanes * q], t[tAt + 8 * j + q], sum);
        }
        c[lane + lanes * j] = (c[lane + lanes * j] - sum) * t[tAt + 9 * j];
      }
    }
  }

  @Override
  public void scatter(double[] a, int[] places, int from, int count, double[] c) {
    for (int j = 0; j < count; j++) {
      for (int lane = 0; lane < lanes; lane++) {
        c[lanes * places[from + j] + lane] += a[lanes * j + lane];
      }
    }
  }

  @Override
  public void gather(double[] a, int[] places, int from, int count, double[] c) {
    for (int j = 0; j < count; j++) {
      System.arraycopy(a, lanes * places[from + j], c, lanes * j, lanes);
    }
  }
}
