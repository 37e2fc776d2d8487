package org.prumo.cli.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prumo.cli.site.ShearBuilding.DEAD;
import static org.prumo.cli.site.ShearBuilding.G;
import static org.prumo.cli.site.ShearBuilding.LIVE;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.analysis.api.Station;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.CombinationRule;
import org.prumo.design.api.Design;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;

/** Earthquakes on a shear building, against its closed-form modes and the codes' arithmetic. */
class EarthquakeTest {
  private static final ShearBuilding BUILDING = new ShearBuilding(4, 0.002);

  /** The weight of a floor with ψ2 of its imposed load. */
  private static final double EUROPEAN = DEAD + 0.3 * LIVE;

  private static Solved solve(String code, String data) {
    return Solved.of(
        BUILDING.text("<site><%s><earthquake %s/></%1$s></site>".formatted(code, data)),
        code,
        rule -> rule.name().startsWith("Seismic"));
  }

  private static DoubleUnaryOperator european(double ags, double tb, double tc) {
    return t ->
        ags * (t < tb ? 2 / 3.0 + t / tb * (2.5 / 1.5 - 2 / 3.0) : 2.5 / 1.5 * Math.min(1, tc / t));
  }

  private static void require(Solved solved, double shear, double percent) {
    assertThat(solved.unchecked()).isEmpty();
    assertThat(solved.value("seismicShearX")).isCloseTo(shear, withinPercentage(percent));
    assertThat(solved.reaction(Vector.X)).isCloseTo(shear, withinPercentage(percent));
    assertThat(solved.reaction(Vector.Y.times(-1))).isCloseTo(shear, withinPercentage(percent));
  }

  @Test
  void eurocode() {
    String data = "agR='1' type='1' ground='B' importance='III'";
    DoubleUnaryOperator spectrum = european(1.2 * 1.2, 0.15, 0.5);
    require(solve("ec", data), BUILDING.modalShear(EUROPEAN, spectrum), 0.01);
    require(
        solve("ec", data + " method='lateral'"),
        0.85 * 4 * EUROPEAN / G * spectrum.applyAsDouble(BUILDING.period(1, EUROPEAN)),
        0.2);
  }

  @Test
  void portugueseTakesTheWorseOfTwoTypes() {
    DoubleUnaryOperator far = european(0.6 * 1.6, 0.1, 0.6);
    DoubleUnaryOperator near = european(2.5 * (1.6 - 0.6 * 1.5 / 3), 0.1, 0.25);
    String data = "zone='1.5 2.1' ground='C'";
    require(
        solve("ec-pt", data),
        Math.max(BUILDING.modalShear(EUROPEAN, far), BUILDING.modalShear(EUROPEAN, near)),
        0.01);
    require(
        solve("ec-pt", data + " method='lateral'"),
        4 * EUROPEAN / G * near.applyAsDouble(BUILDING.period(1, EUROPEAN)),
        0.2);
  }

  @Test
  void brazilian() {
    String data = "ag='0.1' ground='C' importance='II'";
    DoubleUnaryOperator spectrum =
        t ->
            0.1
                * G
                * 1.25
                / 3
                * Math.min(1.2 * (18.75 * t * 1.2 / 1.7 + 1), Math.min(2.5 * 1.2, 1.7 / t));
    double period = Math.min(BUILDING.period(1, DEAD), 1.7 * 0.0466 * Math.pow(12, 0.9));
    double lateral = 4 * DEAD * 0.1 * 1.25 / 3 * Math.min(2.5 * 1.2, 1.7 / period);
    require(solve("nbr", data + " method='lateral'"), lateral, 0.2);
    require(
        solve("nbr", data), Math.max(0.85 * lateral, BUILDING.modalShear(DEAD, spectrum)), 0.01);
    require(solve("nbr", "ag='0.04' ground='C'"), 0.01 * 4 * DEAD, 1e-6);
  }

  @Test
  void american() {
    double lateral =
        4 * DEAD * 0.12 / Math.min(BUILDING.period(1, DEAD), 1.66 * 0.0466 * Math.pow(12, 0.9)) / 3;
    require(solve("us", "SDS='0.3' SD1='0.12' method='lateral'"), lateral, 0.2);
    Solved modal = solve("us", "SDS='0.3' SD1='0.12'");
    require(modal, lateral, 0.01);
    assertThat(modal.plan().combinations().rules())
        .extracting(CombinationRule::formula)
        .anyMatch(formula -> formula.startsWith("1.26|0.84 G + 1|0 Q + 1 Earthquake X"));
    require(solve("us", "SDS='0.1' SD1='0.05'"), 0.01 * 4 * DEAD, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"modal", "lateral"})
  void aCornerColumnTakesTorsionAndThirtyPerCentOfTheOtherAxis(String method) {
    Solved solved = solve("ec", "agR='1' type='1' ground='B' method='" + method + "'");
    double shear = solved.value("seismicShearY");
    double perTorque = 6.0 / (4 * (36 + 16));
    assertThat(solved.atStart("P0", Force.VY))
        .isCloseTo(shear * (0.25 + perTorque * 0.05 * (12 + 0.3 * 8)), withinPercentage(0.01));
    double both =
        solved.envelope("P0").greatest(new Forces(0, 1, 1, 0, 0, 0), Station.after(0)).value();
    assertThat(Unit.KN.express(both))
        .isCloseTo(shear * (1.3 / 4 + 0.05 * 14.4 * 10 / 208), withinPercentage(0.01));
  }

  @Test
  void driftAndThetaFollowFromTheStoreysStiffness() {
    Solved solved = solve("ec", "agR='1' type='1' ground='B' method='lateral'");
    double drift = solved.value("seismicShearY") / BUILDING.stiffness() * (1 + 0.05 * 12 * 6 / 52);
    assertThat(solved.check("Seismic drift along Y").utilisation())
        .isCloseTo(1.5 * 0.5 * drift / (0.005 * 3), withinPercentage(0.01));
    assertThat(solved.check("Seismic stability along Y").comparison().orElseThrow().demand())
        .isCloseTo(1.5 * 4 * EUROPEAN / (3 * BUILDING.stiffness()), withinPercentage(0.01));
  }

  @Test
  void concreteColumnsShakeWithHalfTheirStiffnessHoweverSoftTheUltimateStateIs() {
    String text =
        BUILDING
            .text(
                "<site><ec><earthquake agR='1' type='1' ground='B'/></ec></site><analysis shearDeformation='false'/>")
            .replace("<elastic id='M'", "<rebar id='B' fyk='500'/><concrete id='M' fck='30'")
            .replace("<bar ", "<column rebar='B' ")
            .replaceAll("<general [^>]*>", "<rectangle id='S' b='0.4' h='0.4'/>");
    ShearBuilding half = new ShearBuilding(4, Math.pow(0.4, 4) / 12 / 2);
    CodeDesign design =
        Design.of(ModelFile.parse(text), List.of("ec"), Progress.NONE).codes().get(0);
    double shear = half.modalShear(EUROPEAN, european(1.2, 0.15, 0.5));
    assertThat(design.structure().values().get("periodX").number())
        .isCloseTo(half.period(1, EUROPEAN), withinPercentage(0.01));
    assertThat(design.structure().values().get("seismicShearX").number())
        .isCloseTo(shear, withinPercentage(0.01));
    assertThat(design.checks())
        .filteredOn(check -> check.name().equals("Seismic stability along X"))
        .singleElement()
        .satisfies(
            check ->
                assertThat(check.comparison().orElseThrow().demand())
                    .isCloseTo(
                        1.5 * 4 * EUROPEAN / (3 * half.stiffness()), withinPercentage(0.01)));
  }

  @Test
  void steelColumnsShakeWithTheirWholeStiffness() {
    String text =
        BUILDING
            .text("<site><us><earthquake SDS='0.3' SD1='0.12' system='steel-frame'/></us></site>")
            .replace("<elastic id='M'", "<steel id='M' fy='345'")
            .replace("<bar ", "<steelMember ")
            .replaceAll("<general [^>]*>", "<catalogue id='S' name='HEB 400'/>");
    Model model =
        ModelFile.parse(text.replace("</prumo>", "<analysis shearDeformation='false'/></prumo>"));
    ShearBuilding whole = new ShearBuilding(4, model.sections().get("S").constants().iy());
    CodeDesign design = Design.of(model, List.of("us"), Progress.NONE).codes().get(0);
    assertThat(design.structure().values().get("periodX").number())
        .isCloseTo(whole.period(1, DEAD), withinPercentage(0.01));
  }

  @Test
  void aSoftStoreyAmplifiesTheEarthquake() {
    ShearBuilding soft = new ShearBuilding(4, 0.00028);
    Solved solved =
        Solved.of(
            soft.text("<site><ec><earthquake agR='1' type='1' ground='B'/></ec></site>"),
            "ec",
            rule -> rule.name().startsWith("Seismic"));
    double theta = 1.5 * 4 * EUROPEAN / (3 * soft.stiffness());
    assertThat(theta).isBetween(0.1, 0.2);
    assertThat(solved.reaction(Vector.X))
        .isCloseTo(solved.value("seismicShearX") / (1 - theta), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "ec, agR='1' type='1' ground='B' q='3.9', capacity design",
    "nbr, ag='0.15' ground='B' R='5', special detailing",
    "us, SDS='1' SD1='0.6', category D",
    "us, SDS='0.3' SD1='0.1' system='steel-frame', another material",
    "ec, agR='1' type='1' ground='B' method='cases', no seismic case"
  })
  void whatCallsForMoreThanIsDesignedIsUnchecked(String code, String data, String reason) {
    assertThat(
            Solved.of(
                    BUILDING.text("<site><%s><earthquake %s/></%1$s></site>".formatted(code, data)),
                    code)
                .unchecked())
        .singleElement()
        .asString()
        .contains(reason);
  }

  @Test
  void aTypedSpectrumActsWithEitherSign() {
    String typed =
        "<cases><case id='E' action='seismic'><spectrum direction='x' points='0 3; 1 1'/></case></cases>";
    String text = BUILDING.text(typed).replace("action='permanent'", "action='permanent' mass='1'");
    double shear = BUILDING.modalShear(DEAD, period -> 3 - 2 * period);
    Solved solved = Solved.of(text, "ec");
    assertThat(solved.unchecked()).isEmpty();
    assertThat(solved.reaction(Vector.X)).isCloseTo(shear, withinPercentage(0.01));
    assertThat(solved.reaction(Vector.X.times(-1))).isCloseTo(shear, withinPercentage(0.01));
    assertThat(Solved.of(text, "us").unchecked())
        .singleElement()
        .asString()
        .contains("depend on the site");
  }

  @Test
  void massThatTooFewModesLeaveIsStillShaken() {
    String typed =
        "<analysis modes='1'/><cases><case id='E' action='seismic'><spectrum direction='z' points='0 3; 1 3'/></case></cases>";
    Solved solved =
        Solved.of(
            BUILDING.text(typed).replace("action='permanent'", "action='permanent' mass='1'"),
            "nbr",
            rule -> rule.name().startsWith("Seismic"));
    assertThat(solved.reaction(Vector.Z.times(-1)))
        .isCloseTo(4 * (1.2 * DEAD + 0.4 * LIVE + 3 * DEAD / G), withinPercentage(0.01));
  }

  @Test
  void aTypedStaticCaseIsReversed() {
    Solved solved =
        Solved.of(
            BUILDING.text(
                "<cases><case id='E' action='seismic'><nodeLoad node='0.4' fx='70'/></case></cases>"),
            "nbr");
    assertThat(solved.reaction(Vector.X.times(-1))).isCloseTo(70, within(1e-6));
  }
}
