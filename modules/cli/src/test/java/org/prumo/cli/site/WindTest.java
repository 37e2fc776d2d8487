package org.prumo.cli.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Force;

/** Wind on floors against the codes' arithmetic, written out again here. */
class WindTest {
  /** 12 m high; the wind along X meets 8 m, and that along Y 12 m. */
  private static final ShearBuilding STIFF = new ShearBuilding(4, 0.002);

  private static final ShearBuilding SLENDER = new ShearBuilding(12, 0.003);

  /**
   * The force on the floors in kN: all of the wall's, less what the lowest storey gives the ground.
   */
  private static double onFloors(double breadth, double height, DoubleUnaryOperator pressure) {
    return IntStream.range(0, 12_000)
        .mapToDouble(i -> (i + 0.5) * height / 12_000)
        .map(z -> pressure.applyAsDouble(z) * Math.min(1, z / 3) * breadth * height / 12_000)
        .sum();
  }

  private static double peak(double vb, double z0, double z) {
    double log = Math.log(z / z0);
    return (1 + 7 / log) * 0.625e-3 * Math.pow(0.19 * Math.pow(z0 / 0.05, 0.07) * log * vb, 2);
  }

  private static double admittance(double eta) {
    return 1 / eta - (1 - Math.exp(-2 * eta)) / (2 * eta * eta);
  }

  private static double structural(double vb, double z0, double zs, double b, double h, double n) {
    double mean = 0.19 * Math.pow(z0 / 0.05, 0.07) * Math.log(zs / z0) * vb;
    double scale = 300 * Math.pow(zs / 200, 0.67 + 0.05 * Math.log(z0));
    double background = 1 / (1 + 0.9 * Math.pow((b + h) / scale, 0.63));
    double f = n * scale / mean;
    double resonant =
        Math.PI
            * Math.PI
            / 0.2
            * 6.8
            * f
            / Math.pow(1 + 10.2 * f, 5 / 3.0)
            * admittance(4.6 * h * n / mean)
            * admittance(4.6 * b * n / mean);
    double root = Math.sqrt(2 * Math.log(600 * n * Math.sqrt(resonant / (background + resonant))));
    double turbulence = 1 / Math.log(zs / z0);
    return (1 + 2 * Math.max(3, root + 0.6 / root) * turbulence * Math.sqrt(background + resonant))
        / (1 + 7 * turbulence);
  }

  @ParameterizedTest
  @CsvSource({
    "ec, vb='27' terrain='II', 27, 0.05, 7.2",
    "ec-pt, zone='B' terrain='III', 30, 0.3, 8"
  })
  void eurocodeBaseShear(String code, String data, double vb, double z0, double zs) {
    Solved solved =
        Solved.of(STIFF.text("<site><%s><wind %s/></%1$s></site>".formatted(code, data)), code);
    double frequency = 1 / STIFF.period(1, ShearBuilding.DEAD + 0.3 * ShearBuilding.LIVE);
    double factor = structural(vb, z0, zs, 8, 12, frequency);
    double shear =
        onFloors(
            8,
            12,
            z -> factor * 0.85 * (0.8 * peak(vb, z0, z < 8 ? 8 : 12) + 0.5 * peak(vb, z0, 12)));
    assertThat(solved.value("frequencyX")).isCloseTo(frequency, withinPercentage(0.2));
    assertThat(solved.value("windShearX")).isCloseTo(shear, withinPercentage(0.05));
    assertThat(solved.reaction(Vector.X.times(-1))).isCloseTo(1.5 * shear, withinPercentage(0.05));
  }

  @ParameterizedTest
  @CsvSource({"nbr, '', 1.2", "nbr-2003, Ca='1.05' dynamicFactor='1.2', 1.26"})
  void brazilianBaseShear(String code, String more, double drag) {
    Solved solved =
        Solved.of(
            STIFF.text("<site><nbr><wind vb='35' terrain='III' %s/></nbr></site>".formatted(more)),
            code);
    double shear =
        onFloors(
            12,
            12,
            z -> drag * 0.613e-3 * Math.pow(35 * 0.94 * Math.pow(Math.max(z, 5) / 10, 0.10), 2));
    assertThat(solved.reaction(Vector.Y)).isCloseTo(1.4 * shear, withinPercentage(0.05));
    double twist = 0.075 * 12 * 6 / (4 * (36 + 16));
    Solved windOnly =
        Solved.of(
            STIFF.text("<site><nbr><wind vb='35' terrain='III' %s/></nbr></site>".formatted(more)),
            code,
            rule -> rule.name().contains("Wind"));
    assertThat(windOnly.atStart("P0", Force.VY))
        .isCloseTo(1.4 * shear * (0.25 + twist), withinPercentage(0.05));
  }

  private static double velocityPressure(double z) {
    return 0.613e-3 * 2.01 * Math.pow(Math.max(z, 4.572) / 274.32, 2 / 9.5) * 0.85 * 50 * 50;
  }

  @Test
  void americanBaseShearOfARigidBuildingWithAParapet() {
    Solved solved =
        Solved.of(
            STIFF.text("<site parapet='1'><us><wind vb='50' exposure='C'/></us></site>"), "us");
    double shear =
        onFloors(8, 12, z -> 0.85 * (0.8 * velocityPressure(z) + 0.4 * velocityPressure(12)))
            + 2.5 * 8 * velocityPressure(12);
    assertThat(solved.reaction(Vector.X)).isCloseTo(shear, withinPercentage(0.05));
  }

  @Test
  void americanBaseShearOfAFlexibleBuilding() {
    Solved solved =
        Solved.of(SLENDER.text("<site><us><wind vb='50' exposure='C'/></us></site>"), "us");
    double n = 1 / SLENDER.period(1, ShearBuilding.DEAD + 0.5 * ShearBuilding.LIVE);
    double intensity = 0.2 * Math.pow(10 / 21.6, 1 / 6.0);
    double scale = 152.4 * Math.pow(2.16, 0.2);
    double mean = 0.65 * Math.pow(2.16, 1 / 6.5) * 50;
    double reduced = n * scale / mean;
    double resonant =
        7.47
            * reduced
            / Math.pow(1 + 10.3 * reduced, 5 / 3.0)
            * admittance(4.6 * n * 36 / mean)
            * admittance(4.6 * n * 12 / mean)
            * (0.53 + 0.47 * admittance(15.4 * n * 8 / mean))
            / 0.02;
    double root = Math.sqrt(2 * Math.log(3600 * n));
    double fluctuating =
        3.4 * 3.4 / (1 + 0.63 * Math.pow(48 / scale, 0.63))
            + Math.pow(root + 0.577 / root, 2) * resonant;
    double gust = 0.925 * (1 + 1.7 * intensity * Math.sqrt(fluctuating)) / (1 + 5.78 * intensity);
    assertThat(n).isLessThan(1);
    assertThat(solved.value("windShearY"))
        .isCloseTo(
            onFloors(12, 36, z -> gust * (0.8 * velocityPressure(z) + 0.5 * velocityPressure(36))),
            withinPercentage(0.1));
  }

  @Test
  void aCodeWithoutTheWindThatAnotherHasIsUncheckedAndSaysWhatItLacks() {
    assertThat(
            Solved.of(STIFF.text("<site><ec><wind vb='27' terrain='II'/></ec></site>"), "us")
                .unchecked())
        .singleElement()
        .asString()
        .contains("wind for ec", "<us><wind/></us>", "exposure");
    assertThat(Solved.of(STIFF.text("<site><bs><wind speed='3'/></bs></site>"), "ec").unchecked())
        .singleElement()
        .asString()
        .contains("wind for bs");
  }

  @ParameterizedTest
  @CsvSource({
    "us, '', 10",
    "ec us, '', 16",
    "ec us, ownWind='strength', 10",
    "us, ownWind='characteristic', 16"
  })
  void windThatIsTypedForAnotherCodeIsRaisedToStrengthLevel(
      String codes, String level, double design) {
    String text =
        STIFF
            .text(
                "<cases><case id='W' action='wind'><nodeLoad node='0.4' fx='10'/></case></cases><site "
                    + level
                    + "/>")
            .replace("version='1'", "version='1' codes='" + codes + "'");
    assertThat(Solved.of(text, "us").reaction(Vector.X)).isCloseTo(design, withinPercentage(1e-6));
    assertThat(Solved.of(text, "ec").reaction(Vector.X)).isCloseTo(15, withinPercentage(1e-6));
  }

  @Test
  void aSlowBuildingNeedsTheBrazilianDynamicFactor() {
    assertThat(
            Solved.of(SLENDER.text("<site><nbr><wind vb='35' terrain='III'/></nbr></site>"), "nbr")
                .unchecked())
        .singleElement()
        .asString()
        .contains("dynamicFactor");
  }

  @Test
  void driftAndOverturningAreHeldToTheirLimits() {
    Solved solved =
        Solved.of(STIFF.text("<site><ec><wind vb='27' terrain='II'/></ec></site>"), "ec");
    assertThat(solved.check("Storey drift along Y").utilisation())
        .isCloseTo(
            solved.value("windShearY") / STIFF.stiffness() / (3 / 300.0), withinPercentage(0.01));
    double pressure = solved.value("windShearY") / 10.5;
    assertThat(solved.check("Overturning along Y").utilisation())
        .isCloseTo(
            1.5 * pressure * 12 * 6 / (0.9 * 4 * ShearBuilding.DEAD * 4), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "<site><wind vb='27'/></site>, inside a code's entry",
    "<site><ec><wind vb='27'/></ec></site>, terrain is missing",
    "<site><ec><wind vb='27' terrain='II'/><wind vb='30' terrain='II'/></ec></site>, only once",
    "<site ground='12'><ec><wind vb='27' terrain='II'/></ec></site>, above the ground",
    "<site loadedWidth='5'><ec><wind vb='27' terrain='II'/></ec></site>, only a plane frame",
    "<site windOn='panels'><ec><wind vb='27' terrain='II'/></ec></site>, no panel is cladding",
    "<site><temperature summer='95 °F' winter='0' initial='10'/></site>, in °C",
    "<storeys><storey id='0' z='0' diaphragm='rigid'/></storeys><site><temperature summer='35' winter='0' initial='10'/></site>, cannot expand"
  })
  void aBadSiteIsRefusedWithItsCause(String site, String cause) {
    assertThatThrownBy(() -> Solved.of(STIFF.text(site), "ec"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
