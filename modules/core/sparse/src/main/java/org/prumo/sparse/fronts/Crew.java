package org.prumo.sparse.fronts;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one job. The first failure stops the rest and reaches the caller unwrapped. */
final class Crew implements AutoCloseable {
  private final @Nullable ForkJoinPool pool;
  private final Runnable check;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  Crew(int threads, Runnable check) {
    this.check = check;
    pool = threads > 1 ? new ForkJoinPool(Math.min(threads, 256)) : null;
  }

  /** Throws if the job was cancelled or has failed elsewhere. */
  void check() {
    rethrow();
    check.run();
  }

  /** Runs parts that do not depend on each other, and waits for them. Parts may call this too. */
  void each(int count, IntConsumer part) {
    if (pool == null || count == 1) {
      for (int i = 0; i < count; i++) {
        check();
        part.accept(i);
      }
      return;
    }
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      tasks.add(ForkJoinTask.adapt(() -> attempt(part, index)));
    }
    if (pool.equals(ForkJoinTask.getPool())) {
      ForkJoinTask.invokeAll(tasks);
    } else {
      pool.invoke(ForkJoinTask.adapt(() -> ForkJoinTask.invokeAll(tasks)));
    }
    rethrow();
  }

  private void attempt(IntConsumer part, int index) {
    try {
      check();
      part.accept(index);
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  private void rethrow() {
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
