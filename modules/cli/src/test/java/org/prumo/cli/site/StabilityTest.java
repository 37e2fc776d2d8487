package org.prumo.cli.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prumo.cli.site.ShearBuilding.DEAD;
import static org.prumo.cli.site.ShearBuilding.LIVE;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.Design;
import org.prumo.design.api.Status;
import org.prumo.design.api.Sway;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.Force;

/** Imperfections, the measures of sway, second order and temperature, on a shear building. */
class StabilityTest {
  private static final ShearBuilding STIFF = new ShearBuilding(4, 0.002);
  private static final ShearBuilding SOFT = new ShearBuilding(1, 0.00005);

  private static double theta(ShearBuilding building, double dead, double live) {
    return building.storeys() * (dead * DEAD + live * LIVE) / (3 * building.stiffness());
  }

  @Test
  void eurocodeLeansTheColumnsAndFindsAlphaCr() {
    Solved solved = Solved.of(STIFF.text(""), "ec");
    double lean = 2 / 3.0 * Math.sqrt(0.5 * 1.25) / 200;
    assertThat(solved.plan().sway()).isEqualTo(Sway.NEGLIGIBLE);
    assertThat(solved.value("alphaCrX"))
        .isCloseTo(1 / theta(STIFF, 1.35, 1.5), withinPercentage(1e-4));
    assertThat(solved.atStart("P0", Force.VZ))
        .isCloseTo(lean * (1.35 * DEAD + 1.5 * LIVE), withinPercentage(1e-4));
  }

  @Test
  void brazilianGammaZAndAlpha() {
    Solved solved = Solved.of(STIFF.text(""), "nbr");
    double floor = 1.4 * (DEAD + LIVE);
    double added = floor * floor * (16 + 9 + 4 + 1) / STIFF.stiffness();
    assertThat(solved.value("gammaZY"))
        .isCloseTo(1 / (1 - added / (floor * 30)), withinPercentage(1e-4));
    double rigidity =
        DoubleStream.of(3, 6, 9, 12).map(z -> z * z * (36 - z) / 6).sum()
            / (10 / STIFF.stiffness());
    assertThat(solved.value("alphaY"))
        .isCloseTo(12 * Math.sqrt(4 * (DEAD + LIVE) / rigidity), withinPercentage(1e-4));
    assertThat(solved.value("lean"))
        .isCloseTo(1000 / 300.0 * Math.sqrt(0.75), withinPercentage(1e-4));
  }

  @Test
  void flatSlabsLeanByTheWholeBrazilianAngle() {
    String slab =
        "<materials><concrete id='C' fck='30'/><rebar id='B' fyk='500'/></materials><elements><slab id='L' nodes='0.4 1.4 3.4 2.4' thickness='0.3' material='C' rebar='B'/></elements>";
    assertThat(Solved.of(STIFF.text(slab), "nbr").value("lean"))
        .isCloseTo(1000 / 300.0, withinPercentage(1e-4));
  }

  @Test
  void americanStabilityIndexAndNoImperfectionForConcrete() {
    Solved solved = Solved.of(STIFF.text(""), "us");
    assertThat(solved.value("QX")).isCloseTo(theta(STIFF, 1.2, 1.6), withinPercentage(1e-4));
    assertThat(solved.atStart("P0", Force.VZ)).isCloseTo(0, within(1e-9));
  }

  /** A column that sways between fixed ends has M = (H·L/2)·tan(u)/u, with u = (L/2)·√(P/EI). */
  @Test
  void aSoftBuildingTakesSecondOrderUnasked() {
    Solved solved = Solved.of(SOFT.text(""), "ec");
    double force = (1.35 * DEAD + 1.5 * LIVE) / 4;
    double u = 1.5 * Math.sqrt(force / (30e6 * SOFT.inertia()));
    assertThat(solved.context().sway()).isEqualTo(Sway.INCLUDED);
    assertThat(solved.atStart("P0", Force.MY))
        .isCloseTo(force * Math.sqrt(0.625) / 200 * 1.5 * Math.tan(u) / u, withinPercentage(0.05));
    assertThat(solved.check("Sway stability along X").status()).isEqualTo(Status.PASS);
  }

  @Test
  void aBuildingNearToBucklingFails() {
    assertThat(
            Solved.of(new ShearBuilding(1, 0.00002).text(""), "us")
                .check("Sway stability along X")
                .status())
        .isEqualTo(Status.FAIL);
  }

  @Test
  void steelAlwaysTakesNotionalLoadsAndSecondOrder() {
    Solved solved =
        Solved.of(STIFF.text("").replace("<elastic id='M'", "<steel id='M' fy='345'"), "us");
    assertThat(solved.plan().sway()).isEqualTo(Sway.INCLUDED);
    assertThat(solved.value("lean")).isCloseTo(3, within(1e-9));
  }

  @Test
  void aRigidFloorExpandsWithTheSummer() {
    ShearBuilding low = new ShearBuilding(1, 0.002);
    Solved solved =
        Solved.of(
            low.text("<site><temperature summer='35' winter='15' initial='20'/></site>"), "us");
    assertThat(solved.value("summerChange")).isCloseTo(15, within(1e-9));
    assertThat(solved.value("winterChange")).isCloseTo(-5, within(1e-9));
    assertThat(solved.atStart("P0", Force.VZ))
        .isCloseTo(1.2 * low.stiffness() / 4 * 1e-5 * 15 * 6, withinPercentage(1e-4));
  }

  @Test
  void aBeamOnPlainSupportsGetsNoMoreLoads() {
    Model model = ModelFile.read(Path.of("src/test/resources/cases/models/simple-beam.prumo"));
    CodeDesign design = Design.of(model, List.of("ec"), Progress.NONE).codes().get(0);
    assertThat(design.checks()).isEmpty();
    assertThat(design.combinations())
        .allMatch(rule -> model.cases().keySet().containsAll(rule.factors().keySet()));
    assertThat(design.assumptions())
        .anyMatch(sentence -> sentence.startsWith("No site gives the wind"));
  }
}
