package org.prumo.sparse.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class KernelTest {
  @Test
  void theVectorKernelLoadsLateAndGivesThePlainKernelsBits() {
    assumeTrue(Fused.IN_HARDWARE, "The vector kernel needs fused multiply-add");
    Kernel vector = VectorLoader.load().orElseThrow();
    Random random = new Random(1);
    for (int trial = 0; trial < 64; trial++) {
      double[] a = random.doubles(600, -1, 1).toArray();
      double[] b = random.doubles(600, -1, 1).toArray();
      int[] places = random.ints(9, 0, 60).toArray();
      int width = 1 + trial % 8;
      int depth = 1 + random.nextInt(60);
      int at = random.nextInt(40);
      List<BiConsumer<Kernel, double[]>> steps =
          List.of(
              (kernel, c) -> kernel.subtractProduct(a, at, b, 3, depth, c, 5, width),
              (kernel, c) -> kernel.negateProduct(a, 3, b, at, depth, c, 5),
              (kernel, c) -> kernel.subtractTransposed(a, 5, b, 3, depth, c, at),
              (kernel, c) -> kernel.divideForward(b, at, c, 5, width),
              (kernel, c) -> kernel.divideBackward(b, 5, c, at, width),
              (kernel, c) -> kernel.scatter(a, places, 1, width, c),
              (kernel, c) -> kernel.gather(a, places, 1, width, c));
      for (BiConsumer<Kernel, double[]> step : steps) {
        double[] start = random.doubles(600, -1, 1).toArray();
        double[] expected = start.clone();
        double[] actual = start.clone();
        step.accept(Kernels.PLAIN, expected);
        step.accept(vector, actual);
        assertThat(actual).isEqualTo(expected).isNotEqualTo(start);
      }
    }
  }

  @Test
  void aKernelThatGivesOtherNumbersIsNeverAdopted() {
    assertThat(Rehearsal.passes(Kernels.SINGLE, Duration.ofSeconds(5))).isFalse();
  }

  @Test
  void aKernelThatStaysSlowIsNeverAdopted() {
    InvocationHandler dawdle =
        (proxy, method, arguments) -> {
          Thread.sleep(1);
          return method.invoke(Kernels.PLAIN, arguments);
        };
    Object slow =
        Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Kernel.class}, dawdle);
    assertThat(Rehearsal.passes((Kernel) slow, Duration.ofSeconds(1))).isFalse();
  }
}
