package org.prumo.analysis.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prumo.analysis.api.Models.EI;
import static org.prumo.analysis.api.Models.FIXED;
import static org.prumo.analysis.api.Models.analyse;
import static org.prumo.analysis.api.Models.diagram;
import static org.prumo.analysis.api.Models.model;
import static org.prumo.analysis.api.Models.reaction;
import static org.prumo.analysis.api.Models.solve;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Model;
import org.prumo.model.api.Unit;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Side;
import org.prumo.solver.api.UnstableException;

/** What the file can say, against closed forms. */
class AnalysisTest {
  private static final Percentage EXACT = withinPercentage(1e-5);
  private static final String SPAN = "A 0 0 0; B 4 0 0";
  private static final String CLAMP = "<support node='A' " + FIXED + "/>";
  private static final String PINS =
      "<support node='A' fix='ux uy uz rx'/><support node='B' fix='uy uz'/>";
  private static final String BAR = "<bar id='V' nodes='A B'/>";
  private static final String TIP = "<nodeLoad node='B' fz='-10'/>";

  @ParameterizedTest
  @CsvSource({"true, 2.5", "false, 5"})
  void crossingBeamsShareALoadUnlessOneIsNotJoined(boolean joined, double reaction) {
    Result result =
        solve(
            SPAN + "; C 2 -2 0; D 2 2 0",
            PINS + "<support node='C' fix='ux uy uz ry'/><support node='D' fix='ux uz'/>",
            BAR + "<bar id='W' nodes='C D' joined='" + joined + "'/>",
            "<pointLoad on='V' at='2' fz='-10'/>");
    assertThat(reaction(result, "A", Direction.UZ)).isCloseTo(reaction, EXACT);
  }

  @Test
  void nodesThatTouchAreOneAndANearMissIsNoted() {
    Analysis analysis =
        analyse(
            model(
                SPAN + "; C 4.0005 0 0; D 6 0 0; Near 2 0 0.005",
                CLAMP,
                BAR + "<bar id='W' nodes='C D'/>",
                "<nodeLoad node='D' fz='-10'/>",
                ""));
    assertThat(reaction(analysis.results().get("P"), "A", Direction.RY)).isCloseTo(-60, EXACT);
    assertThat(analysis.notes())
        .containsExactly("Node Near is 5 mm from V, and is not joined to it.");
  }

  @Test
  void aLoadOnALooseNodeDoesNotVanish() {
    assertThatThrownBy(
            () -> solve(SPAN + "; Loose 9 9 9", CLAMP, BAR, "<nodeLoad node='Loose' fz='-1'/>"))
        .isInstanceOf(UnstableException.class)
        .hasMessageContaining("Loose");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "; Inside 0.5 0 0", "; AtItsEnd 1 0 0"})
  void aRigidZoneAndASpringActAtTheZonesEnd(String node) {
    Result result =
        solve(SPAN + node, CLAMP, "<bar id='V' nodes='A B' rigidStart='1' kryStart='5000'/>", TIP);
    assertThat(result.displacements().get("B").linear().z())
        .isCloseTo(-10 * 27 / (3 * EI) - 10 * 9 / 5000.0, withinPercentage(0.01));
    assertThat(Unit.KNM.express(diagram(result, "V").range(Force.MY).min())).isCloseTo(-40, EXACT);
  }

  @Test
  void anOffsetTurnsAPullIntoAMoment() {
    Result result =
        solve(
            SPAN + "; Middle 1 0 0",
            CLAMP,
            "<bar id='V' nodes='A B' offsetZ='0.2'/>",
            "<nodeLoad node='B' fx='100'/>");
    assertThat(Unit.KNM.express(diagram(result, "V").forces(3, Side.AFTER).my()))
        .isCloseTo(20, EXACT);
  }

  @Test
  void aRigidLinkCarriesALoadAcross() {
    Result result =
        solve(
            SPAN + "; C 4 2 0",
            CLAMP,
            BAR + "<rigidLink id='L' nodes='B C'/>",
            "<nodeLoad node='C' fz='-10'/>");
    assertThat(reaction(result, "A", Direction.RX)).isCloseTo(20, EXACT);
  }

  @Test
  void aLineOfSpringsIsAnElasticFoundation() {
    double k = 4000;
    Result result =
        solve(
            "A 0 0 0; B 40 0 0",
            "<support line='A B' fix='ux uy rx' kz='4000'/>",
            BAR,
            "<pointLoad on='V' at='20' fz='-100'/>");
    double beta = Math.pow(k / (4 * EI), 0.25); // Hetenyi's infinite beam
    assertThat(diagram(result, "V").range(Direction.UZ).min())
        .isCloseTo(-100 * beta / (2 * k), withinPercentage(0.1));
  }

  @Test
  void aTensionOnlyBarGoesSlackInACombination() {
    String tie = " tensionOnly='true' releaseStart='ry rz' releaseEnd='ry rz'/>";
    Model model =
        model(
            SPAN + "; C 8 0 0",
            CLAMP + "<support node='C' " + FIXED + "/><support node='B' fix='uy uz'/>",
            "<bar id='V' nodes='A B'" + tie + "<bar id='W' nodes='B C'" + tie,
            "<nodeLoad node='B' fx='10'/>",
            "<combinations><combination id='U' formula='2 P'/></combinations>");
    assertThat(reaction(analyse(model).results().get("U"), "A", Direction.UX))
        .isCloseTo(-20, EXACT);
  }

  @Test
  void weightBecomesMassOnlyWhenAsked() {
    String options = "<analysis plane='xz' modes='1'/>";
    assertThatThrownBy(() -> analyse(model(SPAN, PINS, BAR, "", options)))
        .hasMessageContaining("modes need mass");
    Model model =
        model(
            SPAN,
            PINS,
            BAR,
            "",
            "<cases><case id='G' action='permanent' selfWeight='true' mass='1'/></cases>"
                + options);
    assertThat(analyse(model).modes().get(0).period())
        .isCloseTo(2 * 16 / Math.PI * Math.sqrt(1 / 9.80665 / EI), withinPercentage(0.01));
  }

  @Test
  void aSpectrumWidensACombinationBothWays() {
    String more =
        "<nodes><node id='Mass' x='4' mass='2'/></nodes><cases><case id='E' action='seismic'><spectrum direction='z' points='0 3; 5 3'/></case></cases><combinations><combination id='U' formula='P - 0.5 E'/></combinations>";
    Result result = analyse(model(SPAN, CLAMP, BAR, TIP, more)).results().get("U");
    Range shear = diagram(result, "V").range(Force.VZ);
    assertThat(Unit.KN.express(shear.min())).isCloseTo(10 - 3, EXACT);
    assertThat(Unit.KN.express(shear.max())).isCloseTo(10 + 3, EXACT);
    assertThat(reaction(result, "A", Direction.UZ)).isCloseTo(13, EXACT);
  }

  @Test
  void aLoadPastTheCriticalOneGivesNoNumbers() {
    Model model =
        model(
            SPAN,
            PINS,
            BAR,
            "<nodeLoad node='B' fx='-1'/>",
            "<combinations><combination id='Heavy' formula='13000 P'/></combinations><analysis buckling='true'/>");
    assertThatThrownBy(() -> analyse(model))
        .isInstanceOf(UnstableException.class)
        .hasMessageContainingAll("Heavy", "0.949"); // Euler: 12337 kN
  }

  @Test
  void heatNeedsAnExpansion() {
    assertThatThrownBy(() -> solve(SPAN, CLAMP, BAR, "<temperature on='V' change='10'/>"))
        .hasMessageContaining("gives no alpha");
  }

  @Test
  void aPeakIsFoundBetweenStations() {
    assertThat(
            Station.highest(
                    Station.along(new double[] {0, 1, 4}, 1),
                    station -> -Math.pow(station.at() - 1.2345, 2))
                .at())
        .isCloseTo(1.2345, within(2e-3));
  }
}
