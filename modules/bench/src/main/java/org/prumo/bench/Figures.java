package org.prumo.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.prumo.sparse.kernel.Kernels;

/** The times and other figures of one run. Its seconds are the sum of its timed stages. */
final class Figures {
  private static final int WARM_RUNS = 3;

  private final Map<String, Object> values = new LinkedHashMap<>();
  private final Map<String, Object> details = new LinkedHashMap<>();
  private double seconds;

  /**
   * The first run if fresh; otherwise the best of three more, their garbage collection included.
   */
  static Figures best(boolean fresh, Supplier<Figures> run) {
    System.gc();
    ManagementFactory.getMemoryPoolMXBeans().forEach(pool -> pool.resetPeakUsage());
    Figures best = run.get();
    if (!fresh) {
      boolean vectors = Kernels.awaitVectors();
      for (int round = 0; round < WARM_RUNS; round++) {
        Figures next = run.get();
        best = round == 0 || next.seconds < best.seconds ? next : best;
      }
      best.details.put("kernel", vectors ? "\"vector\"" : "\"plain\"");
    }
    best.details.put("peakHeapMB", peakHeap() / 1_000_000);
    return best;
  }

  /** The sum of each pool's peak, garbage included: more than was ever needed at once. */
  private static long peakHeap() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getPeakUsage().getUsed())
        .sum();
  }

  <T> T time(String stage, Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    double elapsed = (System.nanoTime() - start) / 1e9;
    seconds += elapsed;
    details.put(stage, rounded(elapsed));
    return result;
  }

  /** Records the parts of a stage, which are already counted in its time. */
  void explain(String name, Map<String, Double> parts) {
    details.put(
        name,
        parts.entrySet().stream()
            .map(part -> "\"" + part.getKey() + "\": " + rounded(part.getValue()))
            .collect(Collectors.joining(", ", "{", "}")));
  }

  Figures with(String name, Number value) {
    values.put(name, Double.isFinite(value.doubleValue()) ? value : "null");
    return this;
  }

  /** Adds each stage's time, the kernel and the peak heap to what is printed. */
  Figures detailed() {
    values.putAll(details);
    return this;
  }

  String json() {
    return values.entrySet().stream()
        .map(entry -> ", \"" + entry.getKey() + "\": " + entry.getValue())
        .collect(Collectors.joining("", "{\"seconds\": " + rounded(seconds), "}"));
  }

  private static double rounded(double seconds) {
    return Math.round(seconds * 1e4) / 1e4;
  }
}
