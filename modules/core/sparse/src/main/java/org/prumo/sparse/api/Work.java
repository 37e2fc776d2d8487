package org.prumo.sparse.api;

/**
 * How long work is run. No result depends on it.
 *
 * @param threads the most threads to use; small matrices use only the caller's
 * @param check called often and from any thread; what it throws ends the work and reaches the
 *     caller
 */
public record Work(int threads, Runnable check) {
  /** Every core, and never cancelled. */
  public static final Work DEFAULT = checking(() -> {});

  /** Refuses fewer than one thread. */
  public Work {
    if (threads < 1) {
      throw new IllegalArgumentException("At least one thread is needed, not " + threads);
    }
  }

  /** Every core, with a way to cancel. */
  public static Work checking(Runnable check) {
    return new Work(Runtime.getRuntime().availableProcessors(), check);
  }
}
