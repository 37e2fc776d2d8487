package org.prumo.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.design.api.ElementDesign;

/** Beams that are unsafe in ways that an ordinary span does not show. */
class AwkwardBeamsTest {
  private static final String TOP = "<bars face='top' count='2' diameter='16'/>";

  private static ElementDesign typed(String steel, double load, String code) {
    return Sketch.onSupports(0.3, 0.6, 6)
        .beam("V", "A B", "section='R' cover='0.04'", steel)
        .load("V", load, 0)
        .design(code);
  }

  private static String links(double spacing) {
    return "<links diameter='10' spacing='" + spacing + "'/>";
  }

  @Test
  void aHeavyPatchNearASupportNeedsLinks() {
    ElementDesign design =
        Sketch.onSupports(0.4, 1, 8)
            .beam(
                "V",
                "A B",
                "section='R'",
                "<bars face='bottom' count='5' diameter='25'/>" + TOP + links(0.3))
            .dead("<lineLoad on='V' qz='-2000' from='0.5' to='0.8'/>")
            .design("us");
    assertThat(Sketch.demand(design, "Shear")).isCloseTo(1.4 * 600 * (8 - 0.65) / 8, within(0.1));
    assertThat(Sketch.faults(design)).contains("Shear");
  }

  @Test
  void anOverReinforcedSpanFailsUnderUpliftToo() {
    String steel =
        "<bars face='top' count='4' diameter='25'/><bars face='top' layer='2' count='4' diameter='25'/>"
            + "<bars face='bottom' count='2' diameter='12'/>"
            + links(0.25);
    assertThat(Sketch.faults(typed(steel, -30, "nbr"))).contains("Ductility, top");
  }

  @Test
  void aMomentThatTurnsACornerOverASupportIsUnchecked() {
    Sketch sketch =
        Sketch.onSupports(0.3, 0.6, 6)
            .node("C", 8, 0, 0.3)
            .beam("V", "A B")
            .beam("W", "B C")
            .load("W", 20, 0);
    assertThat(Sketch.designAll(sketch.model(), "ec").values())
        .hasSize(2)
        .allSatisfy(design -> assertThat(Sketch.faults(design)).contains("Corner"));
  }

  @Test
  void steelThatLiesOffTheBeamIsNotIgnored() {
    String steel = "<bars face='bottom' count='3' diameter='20'/>" + TOP + links(0.2);
    assertThat(Sketch.faults(typed(steel, 20, "nbr"))).isEmpty();
    assertThat(
            Sketch.faults(
                typed(
                    steel + "<bars face='bottom' count='2' diameter='16' from='20' to='25'/>",
                    20,
                    "nbr")))
        .containsExactly("Steel off the beam");
  }

  /** Each outer third of 1.8 m holds half of one Ø25 in Ø10 links: 0.6·78.5/245 m, or 150 mm. */
  @ParameterizedTest
  @CsvSource({"ec, 10, 150", "nbr, 10, 150", "ec, 8, 122.88", "nbr, 8, 122.88"})
  void aLapInTensionNeedsCloseLinks(String code, int link, double spacing) {
    String steel =
        "<bars face='bottom' count='2' diameter='25' to='3.9'/><bars face='bottom' count='2' diameter='25' from='2.1'/>"
            + TOP
            + "<links diameter='"
            + link
            + "' spacing='0.25'/>";
    ElementDesign design = typed(steel, 15, code);
    assertThat(Sketch.resistance(design, "Links along laps")).isCloseTo(spacing, within(0.01));
    assertThat(Sketch.faults(design)).contains("Links along laps");
  }

  /** Vu = 1.4·70·2.3 = 225 kN at the cut-off; φVn is 243 kN with links at 200 mm, 376 kN at 100. */
  @Test
  void barsThatStopInTensionNeedShearToSpare() {
    String bars =
        "<bars face='bottom' count='3' diameter='25'/><bars face='bottom' count='1' diameter='25' from='0.7' to='5.3'/>"
            + TOP;
    assertThat(Sketch.faults(typed(bars + links(0.2), 70, "us")))
        .doesNotContain("Shear")
        .contains("Links at cut-offs");
    assertThat(Sketch.faults(typed(bars + links(0.1), 70, "us")))
        .doesNotContain("Links at cut-offs");
  }

  /** Elastically, M = q·(8³ + 3³)/(8·11) over the middle support. */
  @Test
  void veryUnequalSpansAreNotRedistributedUnderEurocode() {
    ElementDesign design =
        Sketch.onSupports(0.3, 0.6, 8, 3)
            .beam("V", "A B C", "section='R' redistribution='20'", "")
            .load("V", 20, 0)
            .design("ec");
    assertThat(design.values().get("MEdMin").number())
        .isCloseTo(-1.35 * 20 * (512 + 27) / 88, within(0.01));
  }

  /** The tie is 1.35·200·0.5/(0.85·0.5) kN, up to the load. */
  @Test
  void aCorbelsTieMustBeAnchoredTowardsItsLoad() {
    String steel =
        "<bars face='top' count='4' diameter='16'/><bars face='bottom' count='2' diameter='12'/>"
            + links(0.1);
    ElementDesign design =
        new Sketch()
            .rectangle("R", 0.3, 0.8)
            .node("A", 0, 0, 0)
            .node("B", 0.5, 0, 0)
            .support("A", "fix='ux uz ry'")
            .beam("V", "A B", "section='R'", steel)
            .dead("<nodeLoad node='B' fz='-200'/>")
            .design("ec");
    assertThat(Sketch.demand(design, "Deep beam tie at A")).isCloseTo(270 / 0.85, within(0.01));
    assertThat(Sketch.check(design, "Deep beam tie at A").at()).hasValue(0.25);
    assertThat(Sketch.faults(design)).contains("Deep beam tie at A");
  }

  @Test
  void rulesThatAreLeftOutArePrinted() {
    assertThat(
            Sketch.onSupports(0.3, 0.6, 6)
                .beam("V", "A B")
                .load("V", 20, 0)
                .design("us")
                .assumptions())
        .anyMatch(sentence -> sentence.contains("9.7.7"));
  }
}
