package org.prumo.solver.statics;

import org.prumo.solver.api.TooLargeException;

/** Refuses work that would not fit in memory, before it starts. */
public final class Heap {
  private static final double GIGABYTE = 1 << 30;

  /** The collector needs room to work. */
  private static final double USABLE = 0.9;

  private Heap() {}

  /** Throws {@link TooLargeException} unless so many more bytes can be had. */
  public static void require(double bytes, String work) {
    Runtime runtime = Runtime.getRuntime();
    double limit = USABLE * runtime.maxMemory();
    if (used() + bytes > limit && bytes <= limit) {
      runtime.gc();
    }
    double needed = used() + bytes;
    if (needed > limit) {
      throw new TooLargeException(
          work
              + " needs about "
              + Math.round(needed / (1 << 20))
              + " MB of memory, and Prumo may use "
              + Math.round(limit / (1 << 20))
              + " MB. Give it more with the environment variable PRUMO_HEAP, such as PRUMO_HEAP="
              + (long) Math.ceil(2 * needed / GIGABYTE)
              + "g.");
    }
  }

  private static double used() {
    return (double) Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
