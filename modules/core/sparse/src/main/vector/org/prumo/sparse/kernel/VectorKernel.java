package org.prumo.sparse.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. An item of eight values is one, two or four vectors. No method
 * hands a vector to another, since one that is not inlined would put it on the heap.
 */
public final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> LANES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  private static final int STEP = LANES.length();

  @Override
  public void subtractProduct(
      double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int width) {
    for (int lane = 0; lane < 8; lane += STEP) {
      DoubleVector s0 = DoubleVector.zero(LANES);
      DoubleVector s1 = s0;
      DoubleVector s2 = s0;
      DoubleVector s3 = s0;
      DoubleVector s4 = s0;
      DoubleVector s5 = s0;
      DoubleVector s6 = s0;
      DoubleVector s7 = s0;
      for (int p = 0; p < depth; p++) {
        DoubleVector x = DoubleVector.fromArray(LANES, a, aAt + lane + 8 * p);
        int at = bAt + 8 * p;
        s0 = x.fma(DoubleVector.broadcast(LANES, b[at]), s0);
        s1 = x.fma(DoubleVector.broadcast(LANES, b[at + 1]), s1);
        s2 = x.fma(DoubleVector.broadcast(LANES, b[at + 2]), s2);
        s3 = x.fma(DoubleVector.broadcast(LANES, b[at + 3]), s3);
        s4 = x.fma(DoubleVector.broadcast(LANES, b[at + 4]), s4);
        s5 = x.fma(DoubleVector.broadcast(LANES, b[at + 5]), s5);
        s6 = x.fma(DoubleVector.broadcast(LANES, b[at + 6]), s6);
        s7 = x.fma(DoubleVector.broadcast(LANES, b[at + 7]), s7);
      }
      int to = cAt + lane;
      DoubleVector.fromArray(LANES, c, to).sub(s0).intoArray(c, to);
      if (width > 1) {
        DoubleVector.fromArray(LANES, c, to + 8).sub(s1).intoArray(c, to + 8);
      }
      if (width > 2) {
        DoubleVector.fromArray(LANES, c, to + 16).sub(s2).intoArray(c, to + 16);
      }
      if (width > 3) {
        DoubleVector.fromArray(LANES, c, to + 24).sub(s3).intoArray(c, to + 24);
      }
      if (width > 4) {
        DoubleVector.fromArray(LANES, c, to + 32).sub(s4).intoArray(c, to + 32);
      }
      if (width > 5) {
        DoubleVector.fromArray(LANES, c, to + 40).sub(s5).intoArray(c, to + 40);
      }
      if (width > 6) {
        DoubleVector.fromArray(LANES, c, to + 48).sub(s6).intoArray(c, to + 48);
      }
      if (width > 7) {
        DoubleVector.fromArray(LANES, c, to + 56).sub(s7).intoArray(c, to + 56);
      }
    }
  }

  @Override
  public void negateProduct(
      double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt) {
    for (int lane = 0; lane < 8; lane += STEP) {
      DoubleVector s0 = DoubleVector.zero(LANES);
      DoubleVector s1 = s0;
      DoubleVector s2 = s0;
      DoubleVector s3 = s0;
      DoubleVector s4 = s0;
      DoubleVector s5 = s0;
      DoubleVector s6 = s0;
      DoubleVector s7 = s0;
      for (int p = 0; p < depth; p++) {
        DoubleVector x = DoubleVector.fromArray(LANES, a, aAt + lane + 8 * p);
        int at = bAt + 8 * p;
        s0 = x.fma(DoubleVector.broadcast(LANES, b[at]), s0);
        s1 = x.fma(DoubleVector.broadcast(LANES, b[at + 1]), s1);
        s2 = x.fma(DoubleVector.broadcast(LANES, b[at + 2]), s2);
        s3 = x.fma(DoubleVector.broadcast(LANES, b[at + 3]), s3);
        s4 = x.fma(DoubleVector.broadcast(LANES, b[at + 4]), s4);
        s5 = x.fma(DoubleVector.broadcast(LANES, b[at + 5]), s5);
        s6 = x.fma(DoubleVector.broadcast(LANES, b[at + 6]), s6);
        s7 = x.fma(DoubleVector.broadcast(LANES, b[at + 7]), s7);
      }
      int to = cAt + lane;
      DoubleVector zero = DoubleVector.zero(LANES);
      zero.sub(s0).intoArray(c, to);
      zero.sub(s1).intoArray(c, to + 8);
      zero.sub(s2).intoArray(c, to + 16);
      zero.sub(s3).intoArray(c, to + 24);
      zero.sub(s4).intoArray(c, to + 32);
      zero.sub(s5).intoArray(c, to + 40);
      zero.sub(s6).intoArray(c, to + 48);
      zero.sub(s7).intoArray(c, to + 56);
    }
  }

  @Override
  public void subtractTransposed(
      double[] a, int aAt, double[] b, int bAt, int length, double[] c, int cAt) {
    for (int lane = 0; lane < 8; lane += STEP) {
      DoubleVector x0 = DoubleVector.fromArray(LANES, a, aAt + lane);
      DoubleVector x1 = DoubleVector.fromArray(LANES, a, aAt + lane + 8);
      DoubleVector x2 = DoubleVector.fromArray(LANES, a, aAt + lane + 16);
      DoubleVector x3 = DoubleVector.fromArray(LANES, a, aAt + lane + 24);
      DoubleVector x4 = DoubleVector.fromArray(LANES, a, aAt + lane + 32);
      DoubleVector x5 = DoubleVector.fromArray(LANES, a, aAt + lane + 40);
      DoubleVector x6 = DoubleVector.fromArray(LANES, a, aAt + lane + 48);
      DoubleVector x7 = DoubleVector.fromArray(LANES, a, aAt + lane + 56);
      for (int p = 0; p < length; p++) {
        int at = bAt + 8 * p;
        DoubleVector sum = x0.mul(DoubleVector.broadcast(LANES, b[at]));
        sum = x1.fma(DoubleVector.broadcast(LANES, b[at + 1]), sum);
        sum = x2.fma(DoubleVector.broadcast(LANES, b[at + 2]), sum);
        sum = x3.fma(DoubleVector.broadcast(LANES, b[at + 3]), sum);
        sum = x4.fma(DoubleVector.broadcast(LANES, b[at + 4]), sum);
        sum = x5.fma(DoubleVector.broadcast(LANES, b[at + 5]), sum);
        sum = x6.fma(DoubleVector.broadcast(LANES, b[at + 6]), sum);
        sum = x7.fma(DoubleVector.broadcast(LANES, b[at + 7]), sum);
        int to = cAt + lane + 8 * p;
        DoubleVector.fromArray(LANES, c, to).sub(sum).intoArray(c, to);
      }
    }
  }

  @Override
  public void divideForward(double[] t, int tAt, double[] c, int cAt, int width) {
    for (int lane = 0; lane < 8; lane += STEP) {
      for (int j = 0; j < width; j++) {
        divide(t, tAt + j, 8, c, cAt + lane, 0, j, j);
      }
    }
  }

  @Override
  public void divideBackward(double[] t, int tAt, double[] c, int cAt, int width) {
    for (int lane = 0; lane < 8; lane += STEP) {
      for (int j = width - 1; j >= 0; j--) {
        divide(t, tAt + 8 * j, 1, c, cAt + lane, j + 1, width, j);
      }
    }
  }

  private static void divide(
      double[] t, int tAt, int tStep, double[] c, int cAt, int from, int to, int j) {
    DoubleVector sum = DoubleVector.zero(LANES);
    for (int q = from; q < to; q++) {
      DoubleVector known = DoubleVector.fromArray(LANES, c, cAt + 8 * q);
      sum = known.fma(DoubleVector.broadcast(LANES, t[tAt + tStep * q]), sum);
    }
    DoubleVector reciprocal = DoubleVector.broadcast(LANES, t[tAt + tStep * j]);
    int at = cAt + 8 * j;
    DoubleVector.fromArray(LANES, c, at).sub(sum).mul(reciprocal).intoArray(c, at);
  }

  @Override
  public void scatter(double[] a, int[] places, int from, int count, double[] c) {
    for (int lane = 0; lane < 8; lane += STEP) {
      for (int j = 0; j < count; j++) {
        int to = 8 * places[from + j] + lane;
        DoubleVector item = DoubleVector.fromArray(LANES, a, 8 * j + lane);
        DoubleVector.fromArray(LANES, c, to).add(item).intoArray(c, to);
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
