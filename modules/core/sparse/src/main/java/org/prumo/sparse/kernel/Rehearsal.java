package org.prumo.sparse.kernel;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Exercises a kernel until the JIT has compiled it. Before that, and on a JVM that never will, the
 * Vector API is a hundred times slower than plain Java. The kernel passes when each of its steps
 * keeps up with the plain kernel's and gives the same bits.
 */
final class Rehearsal {
  /** Enough rounds for the JIT to notice; after these it is given the processor. */
  private static final int EAGER_ROUNDS = 150;

  /** Calls in a round; they take every width, so that no branch is compiled as never taken. */
  private static final int CALLS = 16;

  private enum Step {
    SUBTRACT,
    NEGATE,
    TRANSPOSED,
    FORWARD,
    BACKWARD,
    SCATTER,
    GATHER
  }

  private final double[] input = new SplittableRandom(1).doubles(512, -0.5, 0.5).toArray();
  private final int[] places = {3, 5, 6, 11, 12, 20, 31, 40, 41};
  private final double[] expected = new double[input.length];
  private final double[] actual = new double[input.length];

  private Rehearsal() {}

  static boolean passes(Kernel kernel, Duration patience) {
    try {
      return new Rehearsal().run(kernel, patience.toNanos());
    } catch (LinkageError changedApi) {
      return false;
    }
  }

  private boolean run(Kernel kernel, long patience) {
    long start = System.nanoTime();
    Set<Step> slow = EnumSet.allOf(Step.class);
    // The plain kernel's best times: any one of them may include a wait for the processor.
    Map<Step, Long> plainBest = new EnumMap<>(Step.class);
    for (int round = 0; !slow.isEmpty() && System.nanoTime() - start < patience; round++) {
      for (Step step : EnumSet.copyOf(slow)) {
        long plain = plainBest.merge(step, time(step, Kernels.PLAIN, expected), Math::min);
        long own = time(step, kernel, actual);
        if (!Arrays.equals(expected, actual)) {
          return false;
        }
        if (round > 2 && Math.min(own, time(step, kernel, actual)) <= 3 * plain) {
          slow.remove(step);
        }
      }
      if (round > EAGER_ROUNDS) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
      }
    }
    return slow.isEmpty();
  }

  private long time(Step step, Kernel kernel, double[] c) {
    System.arraycopy(input, 0, c, 0, c.length);
    long start = System.nanoTime();
    for (int call = 0; call < CALLS; call++) {
      int width = 1 + call % 8;
      int depth = call < 12 ? 1 + call : 4 * call - 20;
      switch (step) {
        case SUBTRACT -> kernel.subtractProduct(input, call, input, 64, depth, c, 8 * call, width);
        case NEGATE -> kernel.negateProduct(input, call, input, 64, depth, c, 16 * call);
        case TRANSPOSED -> kernel.subtractTransposed(input, call, input, 64, depth, c, call);
        case FORWARD -> kernel.divideForward(input, call, c, 24 * call, width);
        case BACKWARD -> kernel.divideBackward(input, call, c, 24 * call, width);
        case SCATTER -> kernel.scatter(input, places, call / 8, width, c);
        case GATHER -> kernel.gather(input, places, call / 8, width, c);
      }
    }
    return System.nanoTime() - start;
  }
}
