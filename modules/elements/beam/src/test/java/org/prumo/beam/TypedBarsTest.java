package org.prumo.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.prumo.design.api.Check;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Status;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Unit;

/** The audit of bars that the engineer typed, against figures worked out here from the clauses. */
class TypedBarsTest {
  private static final String HANGERS = "<bars face='top' count='2' diameter='12'/>";
  private static final String LINKS = "<links diameter='8' spacing='0.15'/>";
  private static final String BOTTOM = "<bars face='bottom' count='4' diameter='20'/>";

  /** 30 × 60 cm over 6 m, under a factored 58.5 kN/m to ec: 263.25 kN·m and 175.5 kN. */
  private static Sketch simple(String attributes, String steel) {
    return Sketch.onSupports(0.3, 0.6, 6)
        .beam("V", "A B", "section='R' cover='30 mm' monolithic='false' " + attributes, steel)
        .load("V", 30, 12);
  }

  @Test
  void bendingIsResistedAtTheBarsTrueDepth() {
    ElementDesign design =
        simple("", BOTTOM + HANGERS + "<links diameter='8' spacing='0.2'/>").design("ec");
    double force = 4 * Math.PI * 100 * 500 / 1.15 / 1000;
    double x = force / (17.0 / 21 * 0.3 * 20_000);
    assertThat(design.status()).isEqualTo(Status.PASS);
    assertThat(Sketch.value(design, "dBottom")).isCloseTo(0.6 - 0.03 - 0.008 - 0.01, within(1e-9));
    assertThat(Sketch.demand(design, "Sagging")).isCloseTo(263.25, within(1e-6));
    assertThat(Sketch.resistance(design, "Sagging"))
        .isCloseTo(force * (0.552 - 99.0 / 238 * x), withinPercentage(0.01));
  }

  @Test
  void aSecondLayerLowersTheDepth() {
    String second = "<bars face='bottom' layer='2' count='2' diameter='20'/>";
    ElementDesign design = simple("", BOTTOM + second + HANGERS + LINKS).design("ec");
    assertThat(Sketch.value(design, "dBottom")).isCloseTo(0.552 - (0.02 + 0.025) / 3, within(1e-9));
  }

  @Test
  void linksCarryTheShearAtADepthFromTheSupport() {
    ElementDesign design = simple("theta='30'", BOTTOM + HANGERS + LINKS).design("ec");
    double links = 2 * Math.PI * 16e-6 / 0.15;
    assertThat(Sketch.demand(design, "Shear")).isCloseTo(175.5 - 58.5 * 0.552, within(1e-6));
    assertThat(Sketch.resistance(design, "Shear"))
        .isCloseTo(links * 0.9 * 0.552 * 500_000 / 1.15 * Math.sqrt(3), within(1e-6));
    assertThat(Sketch.demand(design, "Struts")).isCloseTo(175.5, within(1e-6));
    assertThat(Sketch.demand(design, "Anchorage at A"))
        .isCloseTo(175.5 * Math.sqrt(3) / 2, within(1e-6));
  }

  @Test
  void aPointLoadNearTheSupportIsNotLeftOutOfTheShear() {
    ElementDesign design =
        simple("", BOTTOM + HANGERS + LINKS)
            .dead("<pointLoad on='V' at='0.3' fz='-100'/>")
            .design("ec");
    assertThat(Sketch.demand(design, "Shear"))
        .isCloseTo(175.5 - 58.5 * 0.3 + 135 * 5.7 / 6, within(0.01));
  }

  @Test
  void inclinedLinksResistMore() {
    double upright =
        Sketch.resistance(simple("theta='45'", BOTTOM + HANGERS + LINKS).design("ec"), "Shear");
    double inclined =
        Sketch.resistance(
            simple("theta='45' linkAngle='45'", BOTTOM + HANGERS + LINKS).design("ec"), "Shear");
    assertThat(inclined / upright).isCloseTo(Math.sqrt(2), within(1e-9));
  }

  @Test
  void barsThatStopWhereTheUnshiftedMomentAllowsFail() {
    String through = "<bars face='bottom' count='2' diameter='20'/>" + HANGERS + LINKS;
    String cut = "<bars face='bottom' count='2' diameter='20' from='%s' to='%s'/>";
    assertThat(
            Sketch.faults(simple("theta='30'", through + cut.formatted(0.95, 5.05)).design("ec")))
        .contains("Sagging");
    assertThat(
            Sketch.faults(simple("theta='30'", through + cut.formatted(0.25, 5.75)).design("ec")))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.prumo.beam.Sketch#codes")
  void aShortLapFailsAndAFullOnePasses(String code) {
    String lap =
        "<bars face='bottom' count='3' diameter='25' to='%s'/><bars face='bottom' count='3' diameter='25' from='%s'/>";
    Function<String, Sketch> beam =
        bars ->
            Sketch.onSupports(0.3, 0.6, 6)
                .beam(
                    "V",
                    "A B",
                    "section='R' monolithic='false'",
                    bars + HANGERS + "<links diameter='10' spacing='0.15'/>")
                .load("V", 30, 12);
    assertThat(Sketch.faults(beam.apply(lap.formatted(3.3, 2.7)).design(code))).contains("Sagging");
    assertThat(Sketch.faults(beam.apply(lap.formatted(4.2, 1.8)).design(code))).isEmpty();
  }

  @Test
  void aNarrowSupportAnchorsTooLittleOfStraightBars() {
    Function<String, ElementDesign> narrow =
        legs ->
            new Sketch()
                .rectangle("R", 0.3, 0.6)
                .node("A", 0, 0, 0)
                .node("B", 6, 0, 0)
                .support("A", "fix='ux uz' width='0.2'")
                .support("B", "fix='uz' width='0.2'")
                .beam(
                    "V",
                    "A B",
                    "section='R' monolithic='false'",
                    "<bars face='bottom' count='4' diameter='20' " + legs + "/>" + HANGERS + LINKS)
                .load("V", 30, 12)
                .design("ec");
    assertThat(Sketch.faults(narrow.apply(""))).contains("Anchorage at A", "Anchorage at B");
    assertThat(Sketch.faults(narrow.apply("legStart='0.45' legEnd='0.45'"))).isEmpty();
  }

  @Test
  void eachFaultOfLayoutIsNamedWithItsCure() {
    Map<String, String> faults =
        Map.of(
            "Bars fit", "<bars face='bottom' count='6' diameter='20'/>" + HANGERS + LINKS,
            "Corner bars", BOTTOM + LINKS,
            "Least links",
                BOTTOM
                    + HANGERS
                    + "<links diameter='8' spacing='0.15' to='2'/><links diameter='8' spacing='0.15' from='4'/>",
            "Link spacing", BOTTOM + HANGERS + "<links diameter='12' spacing='0.45'/>",
            "Cover", "<bars face='bottom' count='2' diameter='32'/>" + HANGERS + LINKS,
            "Stock length",
                "<bars face='bottom' count='4' diameter='20' from='-4' to='9'/>" + HANGERS + LINKS,
            "Bars' legs",
                "<bars face='bottom' count='4' diameter='20' legEnd='0.9'/>" + HANGERS + LINKS,
            "Least bottom steel",
                "<bars face='bottom' count='2' diameter='10'/>" + HANGERS + LINKS);
    faults.forEach(
        (name, steel) -> {
          Check check = Sketch.check(simple("", steel).design("ec"), name);
          assertThat(check.status()).as(name).isEqualTo(Status.FAIL);
          assertThat(check.note()).as(name).isNotBlank();
        });
  }

  @Test
  void aMonolithicEndNeedsTopBars() {
    ElementDesign design =
        Sketch.onSupports(0.3, 0.6, 6)
            .beam(
                "V",
                "A B",
                "section='R'",
                BOTTOM + "<bars face='top' count='2' diameter='8'/>" + LINKS)
            .load("V", 30, 12)
            .design("ec");
    assertThat(Sketch.demand(design, "Hogging at A")).isCloseTo(0.15 * 263.25, within(1e-6));
    assertThat(Sketch.faults(design)).contains("Hogging at A", "Hogging at B");
  }

  @Test
  void sidewaysBendingAndTensionAddToTheBars() {
    String steel = BOTTOM + HANGERS + LINKS;
    double plain = Sketch.check(simple("", steel).design("ec"), "Sagging").utilisation();
    ElementDesign pulled = simple("", steel).dead("<nodeLoad node='B' fx='100'/>").design("ec");
    ElementDesign bent =
        new Sketch()
            .inSpace()
            .rectangle("R", 0.3, 0.6)
            .node("A", 0, 0, 0)
            .node("B", 6, 0, 0)
            .support("A", "fix='ux uy uz rx'")
            .support("B", "fix='uy uz'")
            .beam("V", "A B", "section='R' cover='30 mm' monolithic='false'", steel)
            .load("V", 30, 12)
            .dead("<lineLoad on='V' qy='2'/>")
            .design("ec");
    assertThat(Sketch.check(pulled, "Sagging").utilisation())
        .isCloseTo(plain + 135 / 2.0 / 546, within(0.02));
    assertThat(Sketch.demand(bent, "Sagging"))
        .isCloseTo(263.25 + 0.9 * 0.552 * 1.35 * 9 / (0.8 * 0.252), within(1e-3));
    assertThat(Sketch.demand(bent, "Sideways shear")).isCloseTo(1.35 * 6, within(1e-6));
  }

  @Test
  void theTakeoffWeighsTheBarsAndLinks() {
    ElementDesign design = simple("", BOTTOM + HANGERS + LINKS).design("ec");
    double bars = 6 * (4 * 2.466 + 2 * 0.888);
    double links = 41 * 0.395 * (2 * (0.24 + 0.54) + 0.1);
    assertThat(Unit.KG.express(design.takeoff().rebar()))
        .isCloseTo(bars + links, withinPercentage(1));
    assertThat(design.takeoff().concrete()).isCloseTo(1.08, within(1e-9));
    assertThat(design.takeoff().formwork()).isCloseTo(9, within(1e-9));
  }

  @Test
  void badSteelIsRefusedWithItsPlace() {
    assertThatThrownBy(
            () ->
                simple("", "<bars face='bottom' count='2' diameter='20' from='4' to='1'/>").model())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line")
        .hasMessageContaining("more than from");
    assertThatThrownBy(() -> simple("", LINKS + LINKS).model()).hasMessageContaining("overlaps");
    assertThatThrownBy(() -> simple("", "<camber at='7' rise='10 mm'/>").model())
        .hasMessageContaining("not on the beam");
    assertThatThrownBy(
            () -> simple("", "<bars face='bottom' count='2' diameter='20' from='7'/>").model())
        .hasMessageContaining("not on the beam");
    assertThatThrownBy(() -> simple("exposure='XC9'", "").model()).hasMessageContaining("XC9");
  }
}
