package org.prumo.sparse.kernel;

/** Chooses the kernel. */
public final class Kernels {
  /** For one vector at a time. */
  public static final Kernel SINGLE = new PlainKernel(1);

  private static final Kernel PLAIN = new PlainKernel(8);

  private Kernels() {}

  /** The fastest kernel for items of eight values. */
  public static Kernel best() {
    return PLAIN;
  }

  /** Hears that a matrix with so many entries is about to be factorised. */
  public static void expect(long entries) {}

  /** Hears of a pass over so many entries of a factor. */
  public static void spend(long entries) {}
}
