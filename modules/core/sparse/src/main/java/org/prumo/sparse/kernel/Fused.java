package org.prumo.sparse.kernel;

/**
 * Multiply and add, in one rounding where the processor can. Where it cannot, {@link Math#fma}
 * works in decimal, thousands of times slower. No cheap call says which, so it is timed once.
 */
final class Fused {
  static final boolean IN_HARDWARE = isQuick();

  private Fused() {}

  static double multiplyAdd(double a, double b, double sum) {
    return IN_HARDWARE ? Math.fma(a, b, sum) : a * b + sum;
  }

  private static boolean isQuick() {
    double sum = 1e-300;
    for (int attempt = 0; attempt < 8; attempt++) {
      long start = System.nanoTime();
      for (int i = 0; i < 16; i++) {
        sum = Math.fma(1e-300, 1e-300, sum);
      }
      if (System.nanoTime() - start < 30_000 && sum > 0) {
        return true;
      }
    }
    return false;
  }
}
