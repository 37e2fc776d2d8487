package org.prumo.sparse.kernel;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Chooses the kernel. Work starts on the plain one. Once there is enough of it, a background thread
 * loads and rehearses the vector kernel, which then takes over, even in mid-factorisation: the two
 * give the same bits.
 */
public final class Kernels {
  /** For one vector at a time. */
  public static final Kernel SINGLE = new SingleKernel();

  static final Kernel PLAIN = new PlainKernel();

  /** Entries of factors that the plain kernel gets through while the vector one would warm up. */
  private static final long WORTHWHILE = 15_000_000;

  /** About how much larger a building's factor is than its matrix. */
  private static final long TYPICAL_FILL = 10;

  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final AtomicLong SPENT = new AtomicLong();
  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static final CompletableFuture<Boolean> VECTORISED = new CompletableFuture<>();
  private static volatile Kernel best = PLAIN;

  private Kernels() {}

  /** The fastest kernel, just now, for items of eight values. */
  public static Kernel best() {
    return best;
  }

  /** Hears that a matrix with so many entries is about to be factorised. */
  public static void expect(long entries) {
    if (TYPICAL_FILL * entries >= WORTHWHILE) {
      start();
    }
  }

  /** Hears of a pass over so many entries of a factor. */
  public static void spend(long entries) {
    if (SPENT.addAndGet(entries) >= WORTHWHILE) {
      start();
    }
  }

  /** Waits until the vector kernel has taken over or been given up, and says whether it has. */
  public static boolean awaitVectors() {
    start();
    return VECTORISED.join();
  }

  private static void start() {
    if (STARTED.compareAndSet(false, true)) {
      Thread thread = new Thread(Kernels::adoptVectors, "Vector kernel warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void adoptVectors() {
    try {
      best = VectorLoader.load().filter(kernel -> Rehearsal.passes(kernel, PATIENCE)).orElse(PLAIN);
    } finally {
      VECTORISED.complete(!best.equals(PLAIN));
    }
  }
}
