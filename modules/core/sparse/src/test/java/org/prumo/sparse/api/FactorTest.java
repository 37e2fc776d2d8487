package org.prumo.sparse.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.R064Store;

class FactorTest {
  private static final Work ALONE = new Work(1, () -> {});

  @Property(tries = 150, seed = "1")
  void solvesAsOjAlgoDoes(@ForAll @IntRange(min = 1, max = 200) int size, @ForAll long seed) {
    Random random = new Random(seed);
    SymmetricMatrix matrix = Matrices.random(size, random);
    double[][] loads = new double[1 + random.nextInt(40)][];
    Arrays.setAll(loads, i -> Matrices.vector(size, random));
    Cholesky<Double> dense = Cholesky.R064.make();
    dense.decompose(Matrices.dense(matrix));

    Factor factor = Matrices.factor(matrix);
    double[][] solutions = factor.solve(loads, Work.DEFAULT);

    for (int i = 0; i < loads.length; i++) {
      double[] expected = dense.getSolution(R064Store.FACTORY.column(loads[i])).toRawCopy1D();
      assertThat(Matrices.misfit(expected, 1, solutions[i])).isLessThan(1e-12);
      assertThat(factor.solve(loads[i])).isEqualTo(solutions[i]);
    }
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    SymmetricMatrix box = Matrices.box(27, 26, 25);
    Random random = new Random(2);
    double[][] loads = new double[20][];
    Arrays.setAll(loads, i -> Matrices.vector(box.size(), random));
    double[][] alone =
        Elimination.of(box.pattern(), ALONE).factorise(box, ALONE).solve(loads, ALONE);
    assertThat(Matrices.misfit(loads[19], 1, box.times(alone[19]))).isLessThan(1e-13);

    for (int threads : new int[] {2, 3, 8}) {
      Work work = new Work(threads, () -> {});
      Factor factor = Elimination.of(box.pattern(), work).factorise(box, work);
      assertThat(Arrays.deepEquals(factor.solve(loads, work), alone)).isTrue();
      assertThat(IntStream.range(0, 8).parallel())
          .allMatch(i -> Arrays.equals(factor.solve(loads[i]), alone[i]));
    }
  }

  @Test
  void reusesTheAnalysisForNewValues() {
    SymmetricMatrix box = Matrices.box(5, 4, 3);
    Elimination elimination = Elimination.of(box.pattern(), ALONE);
    double[] load = Matrices.vector(box.size(), new Random(3));
    double[] first = elimination.factorise(box, ALONE).solve(load);
    double[] second = elimination.factorise(box.plus(3, box), ALONE).solve(load);

    assertThat(Matrices.misfit(first, 4, second)).isLessThan(1e-14);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> elimination.factorise(Matrices.box(3, 4, 5), ALONE));
  }

  @Test
  void aTreeWithCrowdedHubsDoesNotFillIn() {
    int size = 3000;
    Matrices tree = new Matrices(size).add(0, 0, 1).spring(0, 1, 1).spring(1, 2, 1);
    for (int leaf = 3; leaf < size; leaf++) {
      tree.spring(leaf, leaf % 3, 1);
    }
    SymmetricMatrix matrix = tree.build();
    double[] ones = new double[size];
    Arrays.fill(ones, 1);

    assertThat(Elimination.of(matrix.pattern(), ALONE).fill()).isEqualTo(2 * size - 1);
    assertThat(Matrices.factor(matrix).solve(ones)[0]).isCloseTo(size, within(1e-6));
  }

  @Test
  void ordersAGridFarBetterThanItsBand() {
    Elimination grid = Elimination.of(Matrices.box(100, 100, 1).pattern(), ALONE);
    // George (1973): nested dissection of an n × n grid fills (31/4) n² log₂ n; the band, n³.
    assertThat((double) grid.fill()).isLessThan(31 / 4.0 * 1e4 * Math.log(100) / Math.log(2) / 2);
    assertThat(grid.bytes()).isBetween(8 * grid.fill(), 40 * grid.fill());
  }

  @Property(tries = 60, seed = "4")
  void countsEigenvaluesBelowABound(@ForAll @IntRange(min = 1, max = 989) int below) {
    SymmetricMatrix box = Matrices.box(11, 10, 9);
    double[] values = Matrices.boxEigenvalues(11, 10, 9);
    double bound = values[below] - 1e-6;
    SymmetricMatrix shifted = box.plus(-bound, Matrices.identity(box.size()));

    assertThat(Elimination.of(box.pattern(), ALONE).negativeEigenvalues(shifted, ALONE))
        .isEqualTo(Arrays.stream(values).filter(value -> value < bound).count());
  }

  @Test
  void countsThroughAZeroPivot() {
    SymmetricMatrix swap = new Matrices(3).add(0, 1, 2).add(2, 2, 1).build();
    assertThat(Elimination.of(swap.pattern(), ALONE).negativeEigenvalues(swap, ALONE)).isOne();
  }

  @Test
  void showsThePartThatFloats() {
    Matrices springs = new Matrices(40).add(0, 0, 1);
    for (int i = 1; i < 40; i++) {
      springs.spring(i - 1, i, i == 25 ? 0 : 0.1 * i);
    }
    NotPositiveDefiniteException refusal = refusalOf(springs.build());

    assertThat(refusal.negative()).isFalse();
    assertThat(refusal.unknown()).isGreaterThanOrEqualTo(25);
    for (int i = 0; i < 40; i++) {
      assertThat(refusal.mode()[i]).isCloseTo(i < 25 ? 0 : 1, within(1e-12));
    }
  }

  @Property(tries = 30, seed = "5")
  void findsAFloatingNetThoughRoundingHidesItsPivot(@ForAll long seed) {
    Random random = new Random(seed);
    Matrices net = new Matrices(2500);
    for (int i = 1; i < 2500; i++) {
      net.spring(i, i - 1, Math.pow(10, 6 * random.nextDouble()));
      net.spring(i, Math.max(0, i - 50), Math.pow(10, 6 * random.nextDouble()));
    }
    NotPositiveDefiniteException refusal = refusalOf(net.build());

    assertThat(refusal.negative()).isFalse();
    assertThat(Arrays.stream(refusal.mode()).min().orElseThrow()).isCloseTo(1, within(1e-6));
  }

  @Test
  void showsNegativeCurvature() {
    SymmetricMatrix soft = Matrices.box(12, 11, 10).plus(-1, Matrices.identity(1320));
    NotPositiveDefiniteException refusal = refusalOf(soft);

    assertThat(refusal.negative()).isTrue();
    assertThat(Matrices.dot(refusal.mode(), soft.times(refusal.mode()))).isNegative();
  }

  @Test
  void namesAnUnknownThatNothingHolds() {
    NotPositiveDefiniteException refusal = refusalOf(Matrices.diagonal(1, 0, 2));
    assertThat(refusal.unknown()).isOne();
    assertThat(refusal.mode()).containsExactly(0, 1, 0);
  }

  @Test
  void reportsDigitsLostToContrastButNotToUnits() {
    // Scaled to a unit diagonal, the pair's eigenvalues are 1 ± 1/√(1 + 10⁻¹⁰).
    Factor stiff =
        Matrices.factor(new Matrices(3).add(0, 0, 5).add(1, 1, 1).spring(1, 2, 1e10).build());
    assertThat(stiff.digitsLost()).isCloseTo(Math.log10(2e10), within(0.01));
    assertThat(stiff.worstUnknown()).isIn(1, 2);
    assertThat(Matrices.factor(Matrices.diagonal(1e-9, 1e9)).digitsLost()).isLessThan(1e-9);
  }

  @Test
  void solvesNothing() {
    Factor empty = Matrices.factor(Matrices.diagonal());
    assertThat(empty.solve(new double[0])).isEmpty();
    assertThat(empty.solve(new double[0][], Work.DEFAULT)).isEmpty();
    assertThat(empty.digitsLost()).isZero();
    assertThat(empty.lowestEigenpairs(Matrices.diagonal(), 3, ALONE)).isEmpty();
  }

  @Test
  void cancellingReachesTheCallerFromAnyThread() {
    SymmetricMatrix box = Matrices.box(24, 24, 24);
    Elimination elimination = Elimination.of(box.pattern(), ALONE);
    CancellationException stop = new CancellationException();
    AtomicInteger calls = new AtomicInteger();
    Runnable check =
        () -> {
          if (calls.incrementAndGet() == 12) {
            throw stop;
          }
        };
    assertThatThrownBy(() -> elimination.factorise(box, new Work(3, check))).isSameAs(stop);
  }

  private static NotPositiveDefiniteException refusalOf(SymmetricMatrix matrix) {
    return catchThrowableOfType(NotPositiveDefiniteException.class, () -> Matrices.factor(matrix));
  }
}
