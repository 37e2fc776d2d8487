package org.prumo.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.prumo.design.api.Check;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Figure;
import org.prumo.design.api.Status;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Unit;

/** Supports, neighbours and special spans, against statics. */
class SpansTest {

  private static Sketch twoSpans(String support, String attributes) {
    return new Sketch()
        .rectangle("R", 0.3, 0.6)
        .node("A", 0, 0, 0)
        .node("B", 6, 0, 0)
        .node("C", 12, 0, 0)
        .support("A", "fix='ux uz'")
        .support("B", "fix='uz' " + support)
        .support("C", "fix='uz'")
        .beam("V", "A C", "section='R' " + attributes, "");
  }

  /** A beam V between two columns, and a beam S from its middle to a node E four metres away. */
  private static Sketch edgeBeam(String attributes) {
    return new Sketch()
        .inSpace()
        .rectangle("R", 0.3, 0.6)
        .rectangle("P", 0.4, 0.4)
        .column("A", 0, 0, "P")
        .column("B", 5, 0, "P")
        .node("M", 2.5, 0, 0)
        .beam("V", "A B", "section='R' " + attributes, "")
        .beam("S", "M E")
        .load("V", 10, 0);
  }

  private static double greatestDemand(ElementDesign design) {
    Figure.Chart bending = (Figure.Chart) design.figures().get().get(0);
    return bending.series().stream()
        .filter(series -> series.role() == Figure.Role.DEMAND)
        .flatMap(series -> series.points().stream())
        .mapToDouble(point -> Unit.KNM.express(point.y()))
        .max()
        .orElseThrow();
  }

  @Test
  void aSupportsWidthRoundsOffTheMomentButNotTheValues() {
    ElementDesign point = twoSpans("", "").load("V", 40, 0).design("ec");
    ElementDesign wide = twoSpans("width='0.4'", "").load("V", 40, 0).design("ec");
    assertThat(Sketch.demand(point, "Hogging at B")).isCloseTo(54 * 36 / 8.0, within(1e-6));
    assertThat(Sketch.demand(wide, "Hogging at B"))
        .isCloseTo(243 - 1.25 * 54 * 6 * 0.4 / 8, within(0.3));
    assertThat(Sketch.value(wide, "MEdMin")).isCloseTo(-243, within(1e-6));
  }

  @Test
  void redistributionMovesMomentToTheSpans() {
    ElementDesign design = twoSpans("", "redistribution='20 %'").load("V", 40, 0).design("ec");
    double reaction = 54 * 3 - 0.8 * 243 / 6;
    assertThat(Sketch.value(design, "MEdMin")).isCloseTo(-0.8 * 243, within(1e-6));
    assertThat(Sketch.value(design, "MEdMax"))
        .isCloseTo(reaction * reaction / (2 * 54), within(0.01));
    assertThat(Sketch.resistance(design, "Ductility at B"))
        .isCloseTo((0.8 - 0.44) / 1.25, within(1e-9));
    assertThat(Sketch.faults(design)).isEmpty();
    assertThat(Sketch.faults(twoSpans("", "redistribution='40 %'").load("V", 20, 0).design("ec")))
        .contains("Redistribution");
  }

  @Test
  void aPlasticAnalysisAsksForAShallowerNeutralAxis() {
    ElementDesign design = twoSpans("", "ductility='plastic'").load("V", 70, 0).design("ec");
    assertThat(Sketch.resistance(design, "Ductility at B")).isCloseTo(0.25, within(1e-9));
    assertThat(Sketch.faults(design)).isEmpty();
  }

  @Test
  void aCarriedBeamIsHungUpAndDesignedAsIfHinged() {
    Map<String, ElementDesign> designs =
        Sketch.designAll(
            edgeBeam("").node("E", 2.5, 6, 0).support("E", "fix='uz'").load("S", 30, 0).model(),
            "ec");
    double reaction = Sketch.value(designs.get("S"), "VEd");
    assertThat(Sketch.demand(designs.get("V"), "Hangers for S"))
        .isCloseTo(reaction / (50 / 1.15), withinPercentage(0.01));
    assertThat(greatestDemand(designs.get("S")))
        .isCloseTo(1.35 * 30 * 36 / 8, withinPercentage(0.5));
    assertThat(designs.get("V").checks()).extracting(Check::name).doesNotContain("Torsion");
    assertThat(designs.values()).allSatisfy(design -> assertThat(Sketch.faults(design)).isEmpty());
    ElementDesign typed =
        edgeBeam("torsion='equilibrium'")
            .node("E", 2.5, 6, 0)
            .support("E", "fix='uz'")
            .load("S", 30, 0)
            .design("ec");
    assertThat(typed.checks()).extracting(Check::name).contains("Torsion");
  }

  @ParameterizedTest
  @MethodSource("org.prumo.beam.Sketch#codes")
  void theTorsionThatHoldsACantileverIsAllCarried(String code) {
    Function<Double, ElementDesign> design =
        load -> edgeBeam("").node("E", 2.5, 2.5, 0).load("S", load, 0).design(code);
    assertThat(Sketch.faults(design.apply(12.0))).isEmpty();
    assertThat(Sketch.check(design.apply(12.0), "Torsion").utilisation()).isBetween(0.2, 1.0);
    assertThat(Sketch.faults(design.apply(60.0))).contains("Struts with torsion");
  }

  @Test
  void torsionLinksFollowTheThinWalledTube() {
    ElementDesign design =
        edgeBeam("theta='45'").node("E", 2.5, 2.5, 0).load("S", 12, 0).design("ec");
    double torque = 1.35 * 12 * 2.5 * 2.5 / 2 / 2;
    double enclosed = (0.3 - 0.1) * (0.6 - 0.1);
    assertThat(Sketch.demand(design, "Torsion"))
        .isCloseTo(torque / (2 * enclosed * 50 / 1.15), withinPercentage(0.01));
  }

  @Test
  void aHingedEndOnAColumnGetsItsLeastFixity() {
    ElementDesign design =
        new Sketch()
            .rectangle("R", 0.3, 0.6)
            .rectangle("P", 0.4, 0.4)
            .column("A", 0, 0, "P")
            .column("B", 6, 0, "P")
            .beam("V", "A B", "section='R' releaseStart='ry' releaseEnd='ry'", "")
            .load("V", 30, 0)
            .design("nbr");
    double column = Math.pow(0.4, 4) / 12 / 1.5;
    double beam = 0.3 * Math.pow(0.6, 3) / 12 / 6;
    assertThat(Sketch.demand(design, "Hogging at PA"))
        .isCloseTo(1.4 * 30 * 3 * column / (column + beam), withinPercentage(0.01));
  }

  @Test
  void aDeepBeamHasATieFromSupportToSupport() {
    ElementDesign design =
        new Sketch()
            .rectangle("R", 0.12, 2.62)
            .node("A", 0, 0, 0)
            .node("B", 2.14, 0, 0)
            .support("A", "fix='ux uz' width='0.2'")
            .support("B", "fix='uz' width='0.2'")
            .beam("V", "A B")
            .load("V", 30.75, 0)
            .design("nbr");
    assertThat(Sketch.demand(design, "Deep beam tie"))
        .isCloseTo(43.05 * 2.14 * 2.14 / 8 / (0.6 * 2.14), within(1e-6));
    assertThat(Sketch.demand(design, "Bearing at A"))
        .isCloseTo(43.05 * 1.07 / (0.12 * 0.2) / 1000, within(1e-6));
    assertThat(Sketch.demand(design, "Web steel")).isCloseTo(0.075e-2 * 0.12 * 1e4, within(1e-9));
    assertThat(Sketch.faults(design)).isEmpty();
  }

  @Test
  void onlyTheEffectiveWidthOfAFlangeWorks() {
    Function<String, Double> resistance =
        width ->
            Sketch.resistance(
                Sketch.onSupports(0.3, 0.6, 5)
                    .section("<tee id='T' b='0.3' h='0.6' hf='0.1' bf='" + width + "'/>")
                    .beam(
                        "V",
                        "A B",
                        "section='T'",
                        "<bars face='bottom' count='4' diameter='25'/><links diameter='8' spacing='0.3'/>")
                    .load("V", 30, 0)
                    .design("nbr"),
                "Sagging");
    assertThat(resistance.apply("3"))
        .isCloseTo(resistance.apply("1.3"), within(1e-6))
        .isGreaterThan(resistance.apply("1"));
  }

  @Test
  void anUncrackedCantileverTurnsWithItsBackSpan() {
    ElementDesign design =
        Sketch.onSupports(0.3, 0.6, 4)
            .node("T", 6, 0, 0)
            .beam("V", "A T")
            .dead("<pointLoad on='V' at='6' fz='-5'/>")
            .design("us");
    double stiffness =
        57_000 * Math.sqrt(30 / 0.006894757) * 6.894757 * 0.3 * Math.pow(0.6, 3) / 12;
    Figure.Table table =
        (Figure.Table)
            design.figures().get().stream()
                .filter(figure -> figure.title().equals("Deflections"))
                .findFirst()
                .orElseThrow();
    String found =
        table.rows().stream()
            .filter(row -> row.get(0).equals("span 2") && row.get(1).contains("Branson, critical"))
            .findFirst()
            .orElseThrow()
            .get(2);
    assertThat(Double.parseDouble(found.replace(" mm", "")))
        .isCloseTo(1000 * 5 * 2 * 2 * (4 + 2) / (3 * stiffness), withinPercentage(0.2));
  }

  @ParameterizedTest
  @MethodSource("org.prumo.beam.Sketch#codes")
  void unusualBeamsThatCanWorkPass(String code) {
    Map<String, Sketch> sketches = new LinkedHashMap<>();
    sketches.put(
        "compression steel", Sketch.onSupports(0.35, 0.6, 4).beam("V", "A B").load("V", 130, 100));
    sketches.put(
        "longer than the stock",
        Sketch.onSupports(0.4, 1.3, 16).beam("V", "A B").load("V", 35, 15));
    sketches.put(
        "wide and shallow", Sketch.onSupports(1, 0.3, 4.5, 4.5).beam("V", "A C").load("V", 25, 12));
    sketches.put(
        "lifted by wind",
        Sketch.onSupports(0.25, 0.5, 6)
            .beam("V", "A B")
            .load("V", 6, 1)
            .wind("<lineLoad on='V' qz='20'/>"));
    sketches.put(
        "a tie",
        Sketch.onSupports(0.25, 0.5, 5)
            .beam("V", "A B")
            .load("V", 6, 1)
            .dead("<nodeLoad node='B' fx='300'/>"));
    sketches.put(
        "a stub",
        Sketch.onSupports(0.25, 0.5, 5).node("T", 5.15, 0, 0).beam("V", "A T").load("V", 20, 10));
    sketches.put(
        "a step",
        Sketch.onSupports(0.25, 0.7, 7, 4)
            .rectangle("S", 0.2, 0.45)
            .beam("V", "A B C", "section='R S'", "")
            .load("V", 20, 10));
    sketches.put(
        "a cantilever",
        new Sketch()
            .rectangle("R", 0.3, 0.6)
            .node("A", 0, 0, 0)
            .node("T", 3, 0, 0)
            .support("A", "fix='ux uz ry'")
            .beam("V", "A T")
            .load("V", 20, 10));
    sketches.put(
        "sloping",
        new Sketch()
            .rectangle("R", 0.25, 0.5)
            .node("A", 0, 0, 0)
            .node("B", 5, 0, 2)
            .support("A", "fix='ux uz'")
            .support("B", "fix='uz'")
            .beam("V", "A B")
            .load("V", 20, 10));
    sketches.put(
        "a hinge",
        Sketch.onSupports(0.25, 0.6, 6, 6)
            .node("H", 7.2, 0, 0)
            .beam("V", "A H")
            .beam("W", "H C", "section='R' releaseStart='ry'", "")
            .load("V", 20, 10)
            .load("W", 20, 10));
    sketches.put(
        "on the ground",
        new Sketch()
            .rectangle("R", 0.4, 0.7)
            .node("A", 0, 0, 0)
            .node("B", 8, 0, 0)
            .support("A", "fix='ux'")
            .bedded("A B", 20_000)
            .beam("V", "A B")
            .dead("<pointLoad on='V' at='2' fz='-250'/><pointLoad on='V' at='6.5' fz='-250'/>"));
    sketches.forEach(
        (name, sketch) ->
            Sketch.designAll(sketch.model(), code)
                .values()
                .forEach(design -> assertThat(Sketch.faults(design)).as(name).isEmpty()));
  }

  @ParameterizedTest
  @MethodSource("org.prumo.beam.Sketch#codes")
  void beamsThatCannotWorkFail(String code) {
    assertThat(
            Sketch.faults(
                Sketch.onSupports(0.2, 0.3, 10).beam("V", "A B").load("V", 20, 50).design(code)))
        .contains("Sagging");
    assertThat(
            Sketch.faults(
                Sketch.onSupports(0.15, 0.5, 2.5).beam("V", "A B").load("V", 300, 0).design(code)))
        .contains("Struts");
    assertThat(
            Sketch.faults(
                Sketch.onSupports(0.4, 0.25, 9).beam("V", "A B").load("V", 5, 1).design(code)))
        .anyMatch(name -> name.contains("eflection"));
  }

  @Test
  void steelIsAddedUntilTheCracksAreNarrowEnough() {
    Function<String, ElementDesign> design =
        exposure ->
            Sketch.onSupports(0.3, 0.7, 6)
                .beam("V", "A B", "section='R' cover='50 mm' " + exposure, "")
                .grades(40, 500)
                .load("V", 45, 0)
                .design("nbr");
    ElementDesign harsh = design.apply("exposure='IV'");
    assertThat(Sketch.faults(harsh)).isEmpty();
    assertThat(Sketch.value(harsh, "wk")).isLessThanOrEqualTo(0.2);
    assertThat(Sketch.value(design.apply(""), "wk")).isGreaterThan(0.2);
  }

  @Test
  void linksHoldTheBarsThatTurnUnderARidge() {
    ElementDesign design =
        Sketch.onSupports(0.3, 0.6, 6)
            .node("K", 3, 0, 0.5)
            .beam("V", "A K B")
            .dead("<nodeLoad node='K' fz='-100'/>")
            .design("ec");
    double sine = 0.5 / Math.hypot(3, 0.5);
    double chord = 135 * 6 / 4.0 / 0.45 - 67.5 * sine / 2;
    assertThat(Sketch.demand(design, "Hangers for the kink at 3.041 m"))
        .isCloseTo(2 * sine * chord / (50 / 1.15), withinPercentage(0.01));
    assertThat(Sketch.faults(design)).isEmpty();
  }

  @Test
  void whatIsNotCheckedIsSaid() {
    Map<String, Sketch> sketches =
        Map.of(
            "Design",
                Sketch.onSupports(0.3, 0.6, 5)
                    .section("<circle id='O' diameter='0.5'/>")
                    .beam("V", "A B", "section='O'", "")
                    .load("V", 10, 0),
            "Compression",
                Sketch.onSupports(0.3, 0.6, 5)
                    .beam("V", "A B")
                    .load("V", 10, 0)
                    .dead("<nodeLoad node='B' fx='-1200'/>"),
            "Lateral stability",
                Sketch.onSupports(0.15, 0.7, 9)
                    .beam("V", "A B", "section='R' unbraced='9'", "")
                    .load("V", 5, 0),
            "Kink",
                Sketch.onSupports(0.3, 0.6, 6)
                    .node("K", 3, 0, 1.5)
                    .beam("V", "A K B")
                    .load("V", 10, 0));
    sketches.forEach(
        (name, sketch) -> {
          ElementDesign design = sketch.design("ec");
          assertThat(design.status()).as(name).isEqualTo(Status.UNCHECKED);
          assertThat(Sketch.faults(design)).containsExactly(name);
        });
  }

  @Test
  void continuousElementsMustAgreeOnTheirChoices() {
    Sketch sketch =
        Sketch.onSupports(0.3, 0.6, 5, 5)
            .beam("V", "A B", "section='R' theta='30'", "")
            .beam("W", "B C", "section='R' theta='40'", "")
            .load("V", 10, 0);
    assertThatThrownBy(() -> sketch.design("ec"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("theta");
  }
}
