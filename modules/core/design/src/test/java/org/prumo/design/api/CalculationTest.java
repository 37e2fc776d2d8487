package org.prumo.design.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.model.api.Unit;

/** The recorder, and the verdicts that follow from a comparison. */
class CalculationTest {
  private static Check check(Check.Kind kind, double demand, double resistance) {
    return Check.of(
        "c", kind, Clause.NONE, calc -> new Check.Comparison(demand, resistance, Unit.KN));
  }

  @Test
  void valuesReplaceWholeSymbolsOnly() {
    Calculation calc = Calculation.recording();
    calc.given("d", 0.5, Unit.M, "");
    calc.given("f", -2, Unit.MPA, "");
    calc.given("VRd", 1, Unit.KN, "");
    calc.step("M", "min(f·d², fcd, VRd,max)", 0.25, Unit.KNM, new Clause("EN", "1"));
    assertThat(calc.steps().get(3).text())
        .isEqualTo("M = min(f·d², fcd, VRd,max) = min((-2 MPa)·(0.5 m)², fcd, VRd,max) = 250 kN·m");
  }

  @Test
  void aQuietRunKeepsNothing() {
    assertThat(Calculation.QUIET.step("a", "b", 3, Unit.M, Clause.NONE)).isEqualTo(3);
    assertThat(Calculation.QUIET.steps()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, PASS",
    "1.0001, 1, FAIL",
    "-2, 1, FAIL",
    "1, 0, FAIL",
    "1, -5, FAIL",
    "0, 0, PASS",
    "NaN, 1, UNCHECKED",
    "1, NaN, UNCHECKED",
    "Infinity, Infinity, UNCHECKED"
  })
  void onlyARealMarginPasses(double demand, double resistance, Status status) {
    assertThat(check(Check.Kind.STRENGTH, demand, resistance).status()).isEqualTo(status);
  }

  @Test
  void detailingCountsInTheUtilisationOnlyWhenItFails() {
    ElementDesign design =
        new ElementDesign(
            null,
            "",
            List.of(check(Check.Kind.STRENGTH, 1, 2), check(Check.Kind.DETAILING, 1, 1)),
            Map.of(),
            Takeoff.NONE,
            List.of(),
            List::of,
            List::of);
    assertThat(design.utilisation()).isEqualTo(0.5);
    assertThat(design.and(List.of(Check.unchecked("u", "why"))).status())
        .isEqualTo(Status.UNCHECKED);
    assertThat(design.and(List.of(check(Check.Kind.DETAILING, 3, 2))).utilisation()).isEqualTo(1.5);
    assertThat(Status.worst(Stream.empty())).isEqualTo(Status.UNCHECKED);
  }
}
