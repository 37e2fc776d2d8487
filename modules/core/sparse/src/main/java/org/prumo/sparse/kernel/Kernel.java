package org.prumo.sparse.kernel;

/**
 * Dense arithmetic on strips. In {@code a} and {@code c} an item is eight values side by side
 * (eight rows of a front, or eight right-hand sides), all treated alike; for {@link Kernels#SINGLE}
 * it is one value. {@code b} and {@code t} are strips, whose value (row, column) is at 8·column +
 * row. Every sum runs in ascending order, from zero unless it says otherwise.
 */
public interface Kernel {
  /** c[j] −= Σ a[p]·b(j, p) over p below depth, for j below width, which is at most eight. */
  void subtractProduct(
      double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt, int width);

  /** c[j] = −Σ a[p]·b(j, p) over p below depth, for j below eight. */
  void negateProduct(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt);

  /** c[p] −= Σ a[j]·b(j, p) over j below eight, for p below length. */
  void subtractTransposed(
      double[] a, int aAt, double[] b, int bAt, int length, double[] c, int cAt);

  /** c[j] = (c[j] − Σ c[q]·t(j, q) over q below j)·t(j, j), for j rising to width. */
  void divideForward(double[] t, int tAt, double[] c, int cAt, int width);

  /** c[j] = (c[j] − Σ c[q]·t(q, j) over q from j + 1 to width)·t(j, j), for j falling. */
  void divideBackward(double[] t, int tAt, double[] c, int cAt, int width);

  /** c[places[from + j]] += a[j], for j below count. */
  void scatter(double[] a, int[] places, int from, int count, double[] c);

  /** c[j] = a[places[from + j]], for j below count. */
  void gather(double[] a, int[] places, int from, int count, double[] c);
}
