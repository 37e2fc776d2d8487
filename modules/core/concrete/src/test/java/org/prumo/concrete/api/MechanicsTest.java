package org.prumo.concrete.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Section;

/** Sections and spans against closed forms. */
class MechanicsTest {
  private static final Calculation QUIET = Calculation.QUIET;
  private static final Grades GRADES = Grades.of(30, 500);
  private static final Shape RECTANGLE = Shape.rectangle(0.3, 0.6);
  private static final Laws PARABOLA =
      new Laws(20, 0, 2, 0.002, 0.0035, 400, 200_000, Double.POSITIVE_INFINITY, false);
  private static final Flexure FLEXURE = new Flexure(PARABOLA, Flexure.Reduction.NONE, Clause.NONE);
  private static final Elastic UNBREAKABLE = new Elastic(30_000, 200_000, 1000, 1000);

  private static RcSection section(double bottom, double top) {
    return new RcSection(RECTANGLE, GRADES, List.of(new Layer(0.55, bottom), new Layer(0.05, top)));
  }

  private static Span span(Span.Held held, RcSection section) {
    double[] at = IntStream.rangeClosed(0, 400).mapToDouble(i -> 2 + i / 100.0).toArray();
    return new Span(at, Collections.nCopies(at.length, section), held);
  }

  private static double[] moments(Span span, DoubleUnaryOperator alongSpan) {
    return Arrays.stream(span.at()).map(x -> alongSpan.applyAsDouble(x - 2)).toArray();
  }

  @Test
  void aTeeHasTheConstantsOfTheModelsSection() {
    Section.Tee tee = new Section.Tee("T", 0.3, 0.6, 1.2, 0.1, false);
    Shape shape = Shape.tee(0.3, 0.6, 1.2, 0.1);
    assertThat(shape.centroid()).isCloseTo(tee.centroidDepth(), within(1e-12));
    assertThat(shape.flipped().centroid()).isCloseTo(0.6 - tee.centroidDepth(), within(1e-12));
    assertThat(shape.flipped().inertia()).isCloseTo(tee.constants().iy(), within(1e-12));
  }

  @Test
  void theParabolaFillsSeventeenTwentyFirsts() {
    double x = 0.002 * 400 / (17.0 / 21 * 20 * 0.3);
    BendingRules.Resistance found = FLEXURE.resistance(section(0.002, 0), 0, QUIET);
    assertThat(found.x()).isCloseTo(x, within(1e-9));
    assertThat(found.moment()).isCloseTo(0.8 * (0.55 - 99.0 / 238 * x), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0.79, true", "0.81, false", "-4.39, true", "-4.41, false"})
  void anAxialForceIsBorneUpToYieldOrSquash(double axial, boolean borne) {
    assertThat(FLEXURE.resistance(section(0.001, 0.001), axial, QUIET).bearsAxial())
        .isEqualTo(borne);
  }

  @Test
  void barsAtOneFaceNeedAMomentToBearTension() {
    assertThat(FLEXURE.resistance(section(0, 0.002), 0.6, QUIET).moment()).isNegative();
  }

  @Test
  void compressionBarsBelowTheNeutralAxisCannotHelp() {
    assertThat(FLEXURE.needed(RECTANGLE, GRADES, 0.55, 0.2, 0.6, 0, 0.25, QUIET).compression())
        .isInfinite();
  }

  @Property(seed = "6118", tries = 1000)
  void crackedStressesBalanceTheForces(
      @ForAll @DoubleRange(max = 0.3) double moment,
      @ForAll @DoubleRange(min = -2, max = 1) double axial,
      @ForAll @IntRange(max = 20) int top) {
    RcSection section = section(0.0015, top * 1e-4);
    CrackedStresses state = CrackedStresses.of(section, 10, moment, axial, QUIET);
    double force = 0;
    double about = 0;
    for (double depth = 0.00005; depth < 0.6; depth += 0.0001) {
      double slice = Math.min(0, state.at(depth)) * 0.3 * 0.0001;
      force += slice;
      about += slice * (depth - 0.3);
    }
    for (Layer layer : section.layers()) {
      force += 10 * state.at(layer.depth()) * layer.area();
      about += 10 * state.at(layer.depth()) * layer.area() * (layer.depth() - 0.3);
    }
    assertThat(force).isCloseTo(axial, within(1e-3));
    assertThat(about).isCloseTo(moment, within(1e-3));
  }

  @Test
  void aFixedSpanDeflectsAsTheTextbookSays() {
    Span span = span(Span.Held.BOTH_ENDS, section(0, 0));
    double[] moments = moments(span, x -> 0.05 * (x * (4 - x) / 2 - 16.0 / 12));
    for (Deflection method : Deflection.values()) {
      if (method != Deflection.CRACKED) {
        Deflected shape = method.of(span, moments, UNBREAKABLE, QUIET);
        assertThat(shape.greatest())
            .isCloseTo(0.05 * 256 / (384 * 30_000 * 0.0054), withinPercentage(0.01));
        assertThat(shape.endSlope()).isCloseTo(0, within(1e-7));
      }
    }
  }

  @Test
  void aCantileverIsTheSameFromEitherEndAndTurnsWithItsRoot() {
    Span right = span(Span.Held.START, section(0, 0));
    Span left = span(Span.Held.END, section(0, 0));
    double tip = 0.01 * 64 / (3 * 30_000 * 0.0054);
    Deflected toRight =
        Deflection.BRANSON.of(right, moments(right, x -> -0.01 * (4 - x)), UNBREAKABLE, QUIET);
    Deflected toLeft =
        Deflection.BRANSON.of(left, moments(left, x -> -0.01 * x), UNBREAKABLE, QUIET);
    assertThat(toRight.turned(0.001).down()[400]).isCloseTo(tip + 0.004, within(1e-9));
    assertThat(toLeft.turned(0.001).down()[0]).isCloseTo(tip - 0.004, within(1e-9));
  }

  @Test
  void theCriticalSectionOfAContinuousSpanIsInTheSpan() {
    Span span = span(Span.Held.BOTH_ENDS, section(0.001, 0.001));
    double[] fixed = moments(span, x -> x * (4 - x) / 2 - 16.0 / 12);
    assertThat(new Curvature(span, fixed, UNBREAKABLE).critical()).isEqualTo(200);
    double[] lifted = moments(span, x -> 0.01 - x);
    assertThat(new Curvature(span, lifted, UNBREAKABLE).critical()).isEqualTo(400);
  }

  @Test
  void hoggingCracksTheTopAndLeansOnItsBars() {
    Elastic elastic = new Elastic(30_000, 200_000, 2.9, 4.3);
    Span span = span(Span.Held.BOTH_ENDS, section(0.0015, 0.0003));
    Span upturned = span(Span.Held.BOTH_ENDS, section(0.0003, 0.0015));
    for (Deflection method : Deflection.values()) {
      double down =
          method.of(span, moments(span, x -> 0.04 * x * (4 - x)), elastic, QUIET).greatest();
      double up =
          method.of(upturned, moments(span, x -> -0.04 * x * (4 - x)), elastic, QUIET).greatest();
      assertThat(up).isCloseTo(-down, within(1e-12));
    }
  }

  @Test
  void shrinkageBendsASpanTowardsItsBars() {
    RcSection section = section(0.0015, 0);
    Span span = span(Span.Held.BOTH_ENDS, section);
    double[] none = new double[401];
    double turned = 0.0015 * 200 / 30;
    double arm = 0.25 * 0.18 / (0.18 + turned);
    double inertia = 0.0054 + 0.25 * arm * turned;
    assertThat(
            new Curvature(span, none, UNBREAKABLE)
                .longTerm(none, 5e-4, Clause.NONE, QUIET)
                .greatest())
        .isCloseTo(5e-4 * turned * arm / inertia * 16 / 8, withinPercentage(1e-6));
  }
}
