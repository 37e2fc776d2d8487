package org.prumo.steel;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prumo.model.api.Unit.KG;
import static org.prumo.steel.Models.check;
import static org.prumo.steel.Models.design;
import static org.prumo.steel.Models.member;
import static org.prumo.steel.Models.permanent;
import static org.prumo.steel.Models.support;
import static org.prumo.steel.Models.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.design.api.Check;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Figure;
import org.prumo.design.api.Status;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Role;
import org.prumo.profiles.api.Limit;

/** What a member of a model is found to be held by, and what follows from it. */
class MembersTest {
  private static final String FORKS = support("A", "ux uy uz rx") + support("B", "uy uz rx");
  private static final String FIXED = "ux uy uz rx ry rz";
  private static final String PINNED = "releaseStart='ry rz' releaseEnd='rx ry rz'";

  private static ElementDesign beam(String code, String more, double load) {
    return design(
            Models.of(
                "A 0 0 0; B 6 0 0",
                FORKS,
                member("V", "A B", "IPE300", more),
                permanent("<lineLoad on='V' qz='" + load + "'/>"),
                "<analysis shearDeformation='false'/>"),
            code)
        .element("V");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ec", "ec-pt", "nbr", "nbr-2003", "us"})
  void aBeamPassesOnlyWithItsCompressedFlangeHeld(String code) {
    assertThat(check(beam(code, "", -13), Limit.LATERAL).status()).isEqualTo(Status.FAIL);
    assertThat(beam(code, "held='top'", -13).status()).isEqualTo(Status.PASS);
    assertThat(beam(code, "braces='2 4'", -13).status()).isEqualTo(Status.PASS);
    assertThat(check(beam(code, "held='bottom'", -16), Limit.LATERAL).status())
        .isEqualTo(Status.FAIL);
  }

  /**
   * The three-factor formula, with C1 = 1.127 and C2 = 0.454, gives 78.9 kNm; and 101.9 at the
   * centre.
   */
  @Test
  void theCriticalMomentHoldsTheLoadsHeight() {
    assertThat(value(beam("ec", "", -5), "Mcr")).isCloseTo(78.9, withinPercentage(1));
    assertThat(value(beam("ec", "roll='180'", -5), "Mcr")).isCloseTo(78.9, withinPercentage(1));
    assertThat(value(beam("ec", "loadHeight='centre'", -5), "Mcr"))
        .isCloseTo(101.9, withinPercentage(1));
  }

  @Test
  void deflectionAndMassAreThoseOfTheClosedForms() {
    ElementDesign beam = beam("ec", "deflection='300'", -10);
    Check.Comparison sag = check(beam, Limit.DEFLECTION).comparison().orElseThrow();
    assertThat(sag.demand())
        .isCloseTo(5 * 0.01 * pow(6, 4) / (384 * 210_000 * 8356e-8), withinPercentage(0.1));
    assertThat(sag.resistance()).isCloseTo(0.02, within(1e-9));
    assertThat(KG.express(beam.takeoff().steel())).isCloseTo(6 * 42.24, withinPercentage(0.2));
  }

  @Test
  void aPurlinOnASlopeBendsBothWays() {
    ElementDesign purlin = beam("ec", "roll='30' held='top'", -2);
    assertThat(value(purlin, "MzEd")).isCloseTo(1.35 * 9 * 0.5, withinPercentage(0.1));
    assertThat(value(purlin, "MyEdMax")).isCloseTo(1.35 * 9 * sqrt(0.75), withinPercentage(0.1));
  }

  @Test
  void aBeamInPiecesIsTheSameBeam() {
    String pieces = member("P", "A C", "IPE300", "") + member("Q", "B C", "IPE300", "");
    CodeDesign split =
        design(
            Models.of(
                "A 0 0 0; B 6 0 0; C 2 0 0",
                FORKS,
                pieces,
                permanent("<lineLoad on='P' qz='-5'/><lineLoad on='Q' qz='-5'/>"),
                "<analysis shearDeformation='false'/>"),
            "ec");
    for (Limit limit : List.of(Limit.LATERAL, Limit.DEFLECTION)) {
      for (String id : List.of("P", "Q")) {
        assertThat(check(split.element(id), limit).utilisation())
            .isCloseTo(check(beam("ec", "", -5), limit).utilisation(), withinPercentage(0.5));
      }
    }
  }

  private static ElementDesign twins(String bracing) {
    String beams =
        member("V", "A B", "IPE300", "")
            + member("W", "C D", "IPE300", "")
            + member("X", "M N", "IPE200", PINNED);
    return design(
            Models.of(
                "A 0 0 0; B 6 0 0; C 0 3 0; D 6 3 0; M 3 0 0; N 3 3 0",
                FORKS + support("C", "ux uy uz rx") + support("D", "uy uz rx"),
                beams + bracing,
                permanent("<lineLoad on='X' qz='-10'/>"),
                ""),
            "ec")
        .element("V");
  }

  @Test
  void aCrossBeamHoldsOnlyIfSomethingHoldsIt() {
    assertThat(value(twins(""), "Lz")).isEqualTo(6);
    ElementDesign braced = twins(member("Y", "A N", "L60x60x6", PINNED));
    assertThat(value(braced, "Lz")).isEqualTo(3);
    assertThat(value(braced, "Ly")).isEqualTo(6);
  }

  @Test
  void thePostsOfATrussDoNotHoldItsChordSideways() {
    String truss =
        member("Bottom", "A B", "HEA120", "")
            + member("Top", "C D", "HEA120", "")
            + member("L", "A C", "HEA120", "")
            + member("R", "B D", "HEA120", "")
            + member("Post", "M N", "HEA100", "")
            + member("D1", "C M", "SHS50x5", PINNED)
            + member("D2", "D M", "SHS50x5", PINNED);
    ElementDesign chord =
        design(
                Models.of(
                    "A 0 0 0; B 8 0 0; C 0 0 1; D 8 0 1; M 4 0 0; N 4 0 1",
                    FORKS + support("C", "uy") + support("D", "uy"),
                    truss,
                    permanent("<nodeLoad node='N' fz='-5'/>"),
                    ""),
                "ec")
            .element("Top");
    assertThat(value(chord, "Ly")).isEqualTo(4);
    assertThat(value(chord, "Lz")).isEqualTo(8);
  }

  private static ElementDesign mast(String more, String top) {
    return design(
            Models.of(
                "A 0 0 0; B 0 0 4",
                support("A", FIXED) + top,
                member("C", "A B", "HEB200", more),
                permanent("<nodeLoad node='B' fz='-100'/>"),
                ""),
            "ec")
        .element("C");
  }

  @Test
  void lengthsAreFoundOrGivenOrTakenFromTheBucklingAnalysis() {
    assertThat(mast("", "").element().role()).isEqualTo(Role.COLUMN);
    assertThat(value(mast("", ""), "Lz")).isEqualTo(8);
    assertThat(value(mast("", support("B", "uy")), "Lz")).isEqualTo(4);
    assertThat(value(mast("", support("B", "uy")), "Ly")).isEqualTo(8);
    assertThat(value(mast("Lz='5'", ""), "Lz")).isEqualTo(5);
    assertThat(value(mast("fromBuckling='z'", support("B", "ux uy")), "Lz"))
        .isCloseTo(0.699 * 4, withinPercentage(1));
  }

  @Test
  void anEdgeBeamDoesNotCarryCantilevers() {
    String frame =
        member("V", "A B", "IPE300", "")
            + member("W", "C D", "IPE300", "")
            + member("Edge", "B D", "IPE200", PINNED);
    ElementDesign arm =
        design(
                Models.of(
                    "A 0 0 0; B 3 0 0; C 0 4 0; D 3 4 0",
                    support("A", FIXED) + support("C", FIXED),
                    frame,
                    permanent("<lineLoad on='Edge' qz='-5'/>"),
                    "<analysis shearDeformation='false'/>"),
                "ec")
            .element("V");
    assertThat(value(arm, "Lz")).isEqualTo(6);
    assertThat(check(arm, Limit.DEFLECTION).comparison().orElseThrow().demand())
        .isCloseTo(0.01 * 27 / (3 * 210_000 * 8356e-8), withinPercentage(0.2));
  }

  @Test
  void aPurlinDeflectsBetweenTheRaftersThatCarryIt() {
    String roof = member("P", "A B", "IPE140", "") + member("R", "C D", "IPE500", "");
    ElementDesign purlin =
        design(
                Models.of(
                    "A 0 0 0; B 10 0 0; C 5 -2 0; D 5 2 0",
                    FORKS + support("C", "ux uy uz ry") + support("D", "ux uz ry"),
                    roof,
                    permanent("<lineLoad on='P' qz='-2'/>"),
                    ""),
                "ec")
            .element("P");
    assertThat(check(purlin, Limit.DEFLECTION).comparison().orElseThrow().resistance())
        .isCloseTo(5.0 / 250, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ec", "nbr", "us"})
  void crossedTiesCarryTheWholeShearInTension(String code) {
    String frame =
        member("L", "A C", "HEA160", "")
            + member("R", "B D", "HEA160", "")
            + member("T", "C D", "HEA140", PINNED)
            + member("X", "A D", "RD20", "tensionOnly='true'")
            + member("Y", "B C", "RD20", "tensionOnly='true'");
    CodeDesign design =
        design(
            Models.of(
                "A 0 0 0; B 4 0 0; C 0 0 3; D 4 0 3",
                support("A", "ux uz") + support("B", "ux uz"),
                frame,
                "<case id='G' action='permanent' selfWeight='true'/><case id='W' action='wind'><nodeLoad node='C' fx='20'/></case>",
                "<analysis plane='xz'/>"),
            code);
    double factor = code.equals("ec") ? 1.5 : code.equals("nbr") ? 1.4 : 1;
    assertThat(value(design.element("X"), "NEdMax")).isCloseTo(factor * 25, withinPercentage(2));
    assertThat(design.elements().values())
        .allSatisfy(
            each ->
                assertThat(each.status())
                    .as(each.element().id() + each.governing())
                    .isEqualTo(Status.PASS));
  }

  @Test
  void everyFigureAndWorkingCanBeShown() {
    for (ElementDesign design :
        List.of(mast("", ""), beam("us", "", -5), beam("nbr", "roll='10'", -5))) {
      assertThat(design.figures().get())
          .hasSize(6)
          .filteredOn(Figure.Chart.class::isInstance)
          .allSatisfy(
              figure ->
                  assertThat(
                          ((Figure.Chart) figure)
                              .series().stream().flatMap(series -> series.points().stream()))
                      .allMatch(point -> Double.isFinite(point.x() + point.y())));
      assertThat(design.checks()).allSatisfy(check -> assertThat(check.working()).isNotEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "C1='1.2'|goes with LLT",
        "braces='7'|off the member",
        "deflection='0.02'|such as 300",
        "family='IPX'|no catalogue",
        "oneLeg='true'|not an angle",
        "holes='60'|leaves nothing",
        "tensionOnly='true' Lz='2'|goes slack"
      })
  void inputThatCannotBeUsedIsRefused(String more, String cause) {
    assertThatThrownBy(() -> beam("ec", more, -1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
