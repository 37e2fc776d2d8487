package org.prumo.cli.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.prumo.analysis.api.Station;
import org.prumo.design.api.Check;
import org.prumo.design.api.MadeCase;
import org.prumo.design.api.Status;
import org.prumo.design.api.Weights;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Force;

/** Wind on the cladding of a shed of 20 by 10 m, against the sums of the codes' zones. */
class CladdingTest {
  private static final Shed SHED = new Shed(4);
  private static final double RISE = Shed.RIDGE - 5;
  private static final String EUROPEAN =
      "<site anchored='true'><ec><wind vb='27' terrain='II'/></ec></site>";

  /** The resultant of one way in which the wind acts, over the peak pressure at the ridge. */
  private static Vector resultant(Solved solved, String name) {
    MadeCase.Alternative way =
        ((MadeCase.Static) solved.plan().cases().get(0))
            .alternatives().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    Vector sum =
        Weights.onJoints(solved.context().mesh().frame(), way.loading()).stream()
            .reduce(Vector.ZERO, Vector::plus);
    return sum.times(1 / Unit.KN_PER_M2.of(solved.value("qp")));
  }

  @Test
  void eurocodeZonesAcrossTheRidge() {
    Solved solved = Solved.of(SHED.text(EUROPEAN), "ec");
    double factor = Math.max(1, solved.value("cscdY"));
    double e = 2 * Shed.RIDGE;
    double windward = e / 10 * (0.9 * e / 2 + 0.8 * (20 - e / 2)) + (5 - e / 10) * 20 * 0.3;
    double leeward = 20 * (e / 10 + (5 - e / 10) * 0.4);
    double walls = 100 * (1 + 0.3 * (Shed.RIDGE / 10 - 0.25) / 0.75);
    Vector force = resultant(solved, "Wind +Y, roof case 1, inner pressure");
    assertThat(solved.unchecked()).isEmpty();
    assertThat(force.z())
        .isCloseTo(factor * (windward + leeward) + 0.2 * 200, withinPercentage(0.01));
    assertThat(force.y())
        .isCloseTo(factor * (walls + (leeward - windward) * RISE / 5), withinPercentage(0.01));
    assertThat(force.x()).isCloseTo(0, within(1e-4));
    assertThat(resultant(solved, "Wind −Y, roof case 1, inner suction").z())
        .isCloseTo(factor * (windward + leeward) - 0.3 * 200, withinPercentage(0.01));
  }

  @Test
  void eurocodeZonesAndFrictionAlongALongShed() {
    Solved solved = Solved.of(new Shed(8).text(EUROPEAN), "ec");
    double factor = Math.max(1, solved.value("cscdX"));
    double friction = 0.04 * 20 * (10 + 2 * Math.hypot(5, RISE));
    Vector force = resultant(solved, "Wind +X, inner pressure");
    assertThat(force.x()).isCloseTo(factor * (50 + 5 * RISE) + friction, withinPercentage(0.01));
    assertThat(force.z())
        .isCloseTo(factor * 10 * (1.3 + 4 * 0.6 + 35 * 0.5) + 0.2 * 400, withinPercentage(0.01));
  }

  @Test
  void brazilianAndAmericanRoofs() {
    Solved brazilian =
        Solved.of(SHED.text("<site><nbr><wind vb='35' terrain='II'/></nbr></site>"), "nbr");
    assertThat(resultant(brazilian, "Wind +Y, inner pressure").z())
        .isCloseTo(100 * (1.0 + 0.6) + 0.2 * 200, withinPercentage(0.01));
    Solved american =
        Solved.of(SHED.text("<site><us><wind vb='50' exposure='C'/></us></site>"), "us");
    double share = (Shed.RIDGE / 10 - 0.5) / 0.5;
    assertThat(resultant(american, "Wind +Y, roof case 1, inner pressure").z())
        .isCloseTo(
            0.85 * 100 * (0.7 + 0.3 * share + 0.5 + 0.1 * share) + 0.18 * 200,
            withinPercentage(0.01));
  }

  @Test
  void aFaintAmericanWindStillGivesSixteenAndEightPsf() {
    Solved solved =
        Solved.of(SHED.text("<site><us><wind vb='20' exposure='B'/></us></site>"), "us");
    assertThat(solved.value("windShearY"))
        .isCloseTo(0.04788026 * 20 * (16 * 5 + 8 * RISE), withinPercentage(0.01));
  }

  @Test
  void aLightShedLiftsUnlessItIsAnchored() {
    assertThat(
            Solved.of(SHED.text(EUROPEAN.replace("true", "false")), "ec").check("Uplift").status())
        .isEqualTo(Status.FAIL);
    Solved anchored = Solved.of(SHED.text(EUROPEAN), "ec");
    assertThat(anchored.audit().checks()).extracting(Check::name).doesNotContain("Uplift");
    assertThat(anchored.value("uplift")).isPositive();
  }

  @Test
  void tiesStayInTensionUnderEveryAction() {
    String site =
        EUROPEAN.replace(
            "</ec>",
            "<earthquake agR='2' type='1' ground='B'/></ec><temperature summer='35' winter='5' initial='20'/>");
    Solved solved = Solved.of(new Shed(8).text(site), "ec");
    assertThat(solved.unchecked()).isEmpty();
    for (String tie : List.of("TA", "UA", "TD", "UD")) {
      assertThat(Unit.KN.express(solved.envelope(tie).min(Force.N, Station.after(3.5)).value()))
          .isGreaterThan(-0.5);
      assertThat(Unit.KN.express(solved.envelope(tie).max(Force.N, Station.after(3.5)).value()))
          .isGreaterThan(20);
    }
  }

  @Test
  void aRoofWithoutATableAsksForItsCoefficients() {
    String hipped =
        SHED.text(EUROPEAN).replace("nodes='C0 C1 D1 D0'", "nodes='C0 C1 D1 D0' block='annex'");
    String brazilian =
        hipped.replace(
            "<ec><wind vb='27' terrain='II'/></ec>", "<nbr><wind vb='35' terrain='II' %s/></nbr>");
    assertThat(Solved.of(brazilian.formatted(""), "nbr").unchecked())
        .singleElement()
        .asString()
        .contains("roofLeast");
    assertThat(Solved.of(brazilian.formatted("roofLeast='-1' roofMost='0'"), "nbr").unchecked())
        .isEmpty();
  }
}
