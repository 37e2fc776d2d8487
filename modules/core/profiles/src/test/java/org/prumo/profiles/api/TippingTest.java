package org.prumo.profiles.api;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The eigenvalue solution against closed forms and published factors. */
class TippingTest {
  private static final double L = 6;
  private static final Piece IPE = piece("IPE400");

  /**
   * Its warping stiffness is next to nothing, as in the narrow rectangles of Timoshenko and Gere.
   */
  private static final Piece NARROW = piece("I 400x22x20x20");

  private static Piece piece(String name) {
    return new Piece(
        Profile.find(name).orElseThrow(),
        355,
        Optional.empty(),
        210_000,
        80_770,
        Piece.Details.PLAIN);
  }

  private static double between(
      Piece piece,
      DoubleUnaryOperator moment,
      List<TippingBeam.Weight> loads,
      TippingBeam.Holds holds) {
    return new TippingBeam(L, moment, loads, holds).factor(piece);
  }

  private static double rigidity(Piece piece) {
    return sqrt(piece.e() * piece.properties().z().inertia() * piece.g() * piece.properties().j());
  }

  @ParameterizedTest
  @ValueSource(strings = {"IPE400", "HEB300", "UPN200", "RHS200x100x5", "L150x90x10"})
  void uniformMomentGivesTheClosedForm(String name) {
    assertThat(between(piece(name), x -> 1, List.of(), TippingBeam.Holds.ends(L)))
        .isCloseTo(Lateral.uniform(piece(name), L), withinPercentage(0.05));
  }

  @Test
  void narrowBeamsGiveTheFactorsOfTimoshenkoAndGere() {
    TippingBeam.Holds ends = TippingBeam.Holds.ends(L);
    TippingBeam.Holds root =
        new TippingBeam.Holds(List.of(0.0), List.of(), Optional.empty(), false);
    double unit = rigidity(NARROW) / (L * L);
    assertThat(between(NARROW, x -> min(x, L - x) / 2, List.of(), ends) / unit)
        .isCloseTo(16.94, withinPercentage(0.3));
    assertThat(between(NARROW, x -> x * (L - x) / (2 * L), List.of(), ends) / unit)
        .isCloseTo(28.3, withinPercentage(0.3));
    assertThat(between(NARROW, x -> x - L, List.of(), root) / unit)
        .isCloseTo(4.013, withinPercentage(0.3));
  }

  /**
   * The three-factor formula, with C1 = 1.365 and C2 = 0.553 of ENV 1993-1-1 annex F for a load at
   * the middle.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0, -0.2})
  void loadHeightFollowsTheThreeFactorFormula(double height) {
    Properties p = IPE.properties();
    double euler = PI * PI * IPE.e() * p.z().inertia() / (L * L);
    double lever = 0.553 * height;
    double formula =
        1.365
            * euler
            * (sqrt(p.iw() / p.z().inertia() + IPE.g() * p.j() / euler + lever * lever) - lever);
    assertThat(
            between(
                IPE,
                x -> 2 * min(x, L - x) / L,
                List.of(new TippingBeam.Weight(L / 2, height * 4 / L)),
                TippingBeam.Holds.ends(L)))
        .isCloseTo(formula, withinPercentage(1.5));
  }

  @Test
  void aHeldFlangeHelpsFullyOnlyWhenItIsCompressed() {
    Properties p = IPE.properties();
    double a = 0.2;
    TippingBeam.Holds sheet =
        new TippingBeam.Holds(List.of(0.0, L), List.of(), Optional.of(a), false);
    double twisting =
        IPE.g() * p.j() + PI * PI * IPE.e() * (p.iw() + p.z().inertia() * a * a) / (L * L);
    assertThat(between(IPE, x -> 1, List.of(), sheet)).isGreaterThan(100 * Lateral.uniform(IPE, L));
    assertThat(between(IPE, x -> -1, List.of(), sheet))
        .isCloseTo(twisting / (2 * a), withinPercentage(0.1));
  }

  @Test
  void aPropOnTheCompressedFlangeHalvesTheLength() {
    TippingBeam.Holds prop =
        new TippingBeam.Holds(
            List.of(0.0, L), List.of(new TippingBeam.Prop(L / 2, 0.2)), Optional.empty(), false);
    assertThat(between(IPE, x -> 1, List.of(), prop))
        .isCloseTo(Lateral.uniform(IPE, L / 2), withinPercentage(0.1));
    assertThat(between(IPE, x -> -1, List.of(), prop))
        .isLessThan(0.5 * Lateral.uniform(IPE, L / 2));
  }
}
