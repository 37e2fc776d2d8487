package org.prumo.sparse.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;

class EigenpairTest {
  @Test
  void findsTheRepeatedModesOfACube() {
    assertPairs(
        Matrices.box(14, 14, 14),
        Matrices.identity(14 * 14 * 14),
        30,
        Arrays.copyOf(Matrices.boxEigenvalues(14, 14, 14), 30));
  }

  @Test
  void partsTheCloseModesOfALongBar() {
    assertPairs(
        Matrices.box(1500, 1, 1),
        Matrices.identity(1500),
        5,
        Arrays.copyOf(Matrices.boxEigenvalues(1500, 1, 1), 5));
  }

  @Test
  void findsMoreEqualModesThanABlockHolds() {
    int chains = 21;
    int links = 60;
    Matrices springs = new Matrices(chains * links);
    for (int i = 0; i < chains * links; i++) {
      if (i % links == 0) {
        springs.add(i, i, 1);
      } else {
        springs.spring(i - 1, i, 1);
      }
    }
    double[] expected = new double[25];
    Arrays.setAll(
        expected, i -> 4 * Math.pow(Math.sin((i < chains ? 1 : 3) * Math.PI / (4 * links + 2)), 2));
    assertPairs(springs.build(), Matrices.identity(chains * links), 25, expected);
  }

  @Test
  void oneMassHasOneMode() {
    Matrices chain = new Matrices(500).add(0, 0, 1000);
    for (int i = 1; i < 500; i++) {
      chain.spring(i - 1, i, 1000);
    }
    SymmetricMatrix k = chain.build();
    assertPairs(k, new Matrices(500).add(499, 499, 0.5).build(), 12, 1000.0 / 500 / 0.5);
    // A mass on the difference of two unknowns feels one spring, and has rank one too.
    assertPairs(k, new Matrices(500).spring(7, 8, 4).build(), 12, 250);
  }

  @Test
  void nothingBucklesInTension() {
    SymmetricMatrix box = Matrices.box(9, 8, 7);
    SymmetricMatrix none = new SymmetricMatrix(box.pattern());
    assertPairs(box, none, 4);
    assertPairs(box, none.plus(-1, Matrices.identity(box.size())), 4);
  }

  @Test
  void findsSlightCompressionAmongMuchTension() {
    double[] forces = new double[900];
    Arrays.setAll(forces, i -> -1.0 / (1 + i));
    forces[300] = 1e-5;
    forces[600] = 4e-5;
    assertPairs(Matrices.identity(900), Matrices.diagonal(forces), 5, 2.5e4, 1e5);
  }

  @Test
  void aSlenderTieDoesNotHideAStrut() {
    double[] stiffness = new double[400];
    double[] forces = new double[400];
    Arrays.setAll(stiffness, i -> i == 0 ? 1e-11 : 1 + i);
    Arrays.setAll(forces, i -> i == 39 ? 2 : -1);
    assertPairs(Matrices.diagonal(stiffness), Matrices.diagonal(forces), 3, 20);
  }

  @Test
  void roundingInATautStringIsNotBuckling() {
    Random random = new Random(1);
    Matrices bar = new Matrices(300).add(0, 0, 1e-3);
    Matrices string = new Matrices(300);
    for (int i = 1; i < 300; i++) {
      bar.spring(i - 1, i, 1000);
      string.spring(i - 1, i, -1 - random.nextDouble());
    }
    assertPairs(bar.build(), string.build(), 3);
  }

  @Test
  void partsTheLowestOfManyNearlyEqualStruts() {
    double[] stiffness = new double[600];
    Arrays.setAll(stiffness, i -> i < 200 ? 1 + 1e-5 * i : i / 100.0);
    assertPairs(
        Matrices.diagonal(stiffness), Matrices.identity(600), 3, Arrays.copyOf(stiffness, 3));
  }

  @Property(tries = 120, seed = "1")
  void agreesWithOjAlgo(
      @ForAll @IntRange(min = 1, max = 160) int size,
      @ForAll @IntRange(min = 1, max = 40) int count,
      @ForAll boolean indefinite,
      @ForAll long seed) {
    Random random = new Random(seed);
    SymmetricMatrix k = Matrices.random(size, random);
    SymmetricMatrix m = new SymmetricMatrix(k.pattern());
    double share = random.nextDouble();
    double scale = Math.pow(10, random.nextInt(17) - 8);
    k.forEach(
        (i, j, value) -> {
          if ((indefinite || i == j) && random.nextDouble() < share) {
            m.add(i, j, scale * (indefinite ? random.nextGaussian() : 0.1 + random.nextDouble()));
          }
        });
    Cholesky<Double> cholesky = Cholesky.R064.make();
    cholesky.decompose(Matrices.dense(k));
    MatrixStore<Double> half = cholesky.getInverse().multiply(cholesky.getL());
    Eigenvalue<Double> dense = Eigenvalue.R064.make(true);
    dense.decompose(half.transpose().multiply(Matrices.dense(m).divide(scale)).multiply(half));
    double[] inverses = new double[size];
    Arrays.setAll(inverses, i -> dense.getD().doubleValue(i, i));
    double least = Math.max(1e-12, 1e-6 * Arrays.stream(inverses).max().orElseThrow());

    assertPairs(
        k,
        m,
        count,
        Arrays.stream(inverses)
            .filter(inverse -> inverse > least)
            .map(inverse -> 1 / (scale * inverse))
            .sorted()
            .limit(count)
            .toArray());
  }

  private static void assertPairs(
      SymmetricMatrix k, SymmetricMatrix m, int count, double... expected) {
    List<Eigenpair> pairs = Matrices.factor(k).lowestEigenpairs(m, count, Work.DEFAULT);
    assertThat(pairs).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      double[] x = pairs.get(i).vector();
      double[] inertia = m.times(x);
      assertThat(pairs.get(i).value()).isCloseTo(expected[i], withinPercentage(1e-5));
      assertThat(Matrices.misfit(k.times(x), expected[i], inertia)).isLessThan(1e-6);
      for (int j = 0; j <= i; j++) {
        assertThat(Matrices.dot(pairs.get(j).vector(), inertia))
            .isCloseTo(i == j ? 1 : 0, within(1e-7));
      }
    }
  }
}
