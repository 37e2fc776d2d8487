package org.prumo.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.analysis.api.Analysis;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.Side;

/** Walls and cores as wide columns. */
class WallTest {
  private static Sketch wall(String nodes, double thickness, String cage) {
    return new Sketch(Sketch.SQUARE)
        .add("storeys", "<storey id='1' z='3'/><storey id='2' z='6'/>")
        .node("A", 0, 0, 0)
        .node("B", 4, 0, 0)
        .node("TA", 0, 0, 9)
        .node("TB", 4, 0, 9)
        .add("supports", "<support line='" + nodes + "' fix='" + Sketch.FIXED + "'/>")
        .add(
            "elements",
            "<wall id='W' nodes='"
                + nodes
                + "' height='9' thickness='"
                + thickness
                + "' material='C' rebar='B'>"
                + cage
                + "</wall>");
  }

  /** Held across its plane at every floor. */
  private static Sketch propped(double thickness, String cage) {
    return wall("A B", thickness, cage)
        .node("M1", 2, 0, 3)
        .node("M2", 2, 0, 6)
        .support("M1", "uy")
        .support("M2", "uy")
        .support("TA", "uy")
        .support("TB", "uy");
  }

  @Test
  void itsArmsBringALoadAtItsEdgeToItsAxis() {
    ElementDesign design =
        propped(0.25, "").permanent("<nodeLoad node='TB' fz='-10' fx='100'/>").design("us", "W");
    assertThat(Math.abs(Sketch.value(design, "MyEd")))
        .isCloseTo(1.4 * (100 * 9 + 10 * 2), withinPercentage(0.1));
    assertThat(Sketch.value(design, "VEd")).isCloseTo(140, withinPercentage(0.1));
    assertThat(design.takeoff().concrete()).isCloseTo(9, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ec", "nbr", "us"})
  void overturningGoesToTheBoundaries(String code) {
    Model model =
        propped(0.2, "")
            .permanent("<nodeLoad node='TA' fz='-400' fx='350'/><nodeLoad node='TB' fz='-400'/>")
            .model();
    ElementDesign design = Sketch.design(model, code, "W");
    assertThat(Sketch.faults(design)).isEmpty();
    assertThat(Sketch.value(design, "rho")).isBetween(0.4, 1.2);
    assertThat(design.utilisation()).isGreaterThan(0.75);
    assertThat(design.figures().get()).extracting(Figure::title).contains("Elevation", "Lifts");
    Model locked = design.proposals().get().get(0).change().apply(model);
    assertThat(Sketch.design(locked, code, "W").utilisation())
        .isCloseTo(design.utilisation(), within(1e-9));
  }

  @Test
  void aSquatWallNeedsVerticalSteelForItsShear() {
    Sketch sketch =
        new Sketch(Sketch.SQUARE)
            .node("A", 0, 0, 0)
            .node("B", 6, 0, 0)
            .node("T", 3, 0, 2)
            .add("supports", "<support line='A B' fix='" + Sketch.FIXED + "'/>")
            .add(
                "elements",
                "<wall id='W' nodes='A B' height='2' thickness='0.2' material='C' rebar='B'></wall>")
            .permanent("<nodeLoad node='T' fx='1500'/>");
    ElementDesign design = sketch.design("us", "W");
    assertThat(Sketch.faults(design)).isEmpty();
    double needed = (2.1 / 0.75 - 0.166 * Math.sqrt(30) * 0.2 * 4.8) / (420 * 4.8);
    assertThat(Sketch.check(design, "Vertical steel for shear").comparison().orElseThrow().demand())
        .isCloseTo(needed, withinPercentage(0.5));
  }

  @Test
  void theEdgeOfAThinWallBucklesFirst() {
    String cage =
        "<cage bar='10' webBar='10' webSpacing='0.2' tie='8' spacing='0.1' crossTies='1'/>";
    ElementDesign design =
        propped(0.15, cage)
            .permanent("<nodeLoad node='TA' fz='-1200'/><nodeLoad node='TB' fz='-2600'/>")
            .design("nbr", "W");
    assertThat(Sketch.check(design, "Strip buckling").utilisation())
        .isGreaterThan(Sketch.check(design, "Axial force and bending").utilisation());
  }

  @Test
  void theLegsOfACoreBendTogether() {
    Sketch sketch =
        wall("C A B D", 0.25, "")
            .node("C", 0, 3, 0)
            .node("D", 4, 3, 0)
            .secondOrder()
            .permanent(
                "<nodeLoad node='TA' fz='-300' fy='50'/><nodeLoad node='TB' fz='-300' fy='50'/>");
    ElementDesign design = sketch.design("ec", "W");
    assertThat(Sketch.faults(design)).isEmpty();
    assertThat(design.checks()).extracting(Check::name).contains("Axial force and bending, W.leg3");
    // The channel's I is 2.475 m⁴ and its centroid 0.9 m from the back, whose area is 1 m².
    Analysis analysis = Analysis.of(sketch.model(), Code.materials(sketch.model()), Progress.NONE);
    double moment = 0.1 * 7.5 - 0.6 * 0.9;
    Member back = sketch.model().elements().get("W").members().get(1);
    assertThat(analysis.results().get("G").diagram(back).forces(1.5, Side.AFTER).n())
        .isCloseTo(-0.6 / 2.5 + moment * 0.9 / 2.475, withinPercentage(2));
  }

  @Test
  void aWallNeedsALevelBase() {
    assertThatThrownBy(() -> wall("A TB", 0.2, "").model())
        .hasMessageContaining("not at one level");
    assertThatThrownBy(() -> wall("A B", 2, "").model()).hasMessageContaining("Use a column");
  }
}
