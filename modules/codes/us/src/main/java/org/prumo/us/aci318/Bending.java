package org.prumo.us.aci318;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PERCENT;
import static org.prumo.model.api.Unit.PER_MILLE;

import java.util.List;
import java.util.OptionalDouble;
import org.prumo.concrete.api.Flexure;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Laws;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Bending, 22.2, with φ from the strain in the deepest bars, 21.2.2. */
final class Bending implements BendingRules {
  private static final Attribute<Double> PHI_TENSION =
      Aci318.parameter("phiTension", "0.9", 0.5, 1, "φ for a tension-controlled section.");
  private static final Attribute<Double> PHI_COMPRESSION =
      Aci318.parameter("phiCompression", "0.65", 0.4, 1, "φ for a compression-controlled section.");
  private static final Attribute<Double> MOST_RATIO =
      Aci318.parameter(
          "AsMaxRatio",
          "0.04",
          0.01,
          0.08,
          "Most steel at one face of a beam, times Ag. The standard sets none.");
  static final List<Attribute<Double>> PARAMETERS =
      List.of(PHI_TENSION, PHI_COMPRESSION, MOST_RATIO);

  private static final double CRUSHING = 0.003;

  /** How far beyond yield the bars of a tension-controlled section are strained. */
  private static final double TRANSITION = 0.003;

  private final double phiTension;
  private final double phiCompression;
  private final double mostRatio;

  Bending(Fields values) {
    phiTension = values.get(PHI_TENSION);
    phiCompression = values.get(PHI_COMPRESSION);
    mostRatio = values.get(MOST_RATIO);
  }

  @Override
  public Laws laws(Grades grades, Calculation calc) {
    double fc = Strengths.fc(grades, calc);
    double block = Math.max(0.65, Math.min(0.85 - 0.05 * (fc / Aci318.KSI - 4), 0.85));
    return new Laws(
        calc.step("σcd", "0.85·fc′", 0.85 * fc, MPA, Aci318.at("22.2.2.4.1")),
        calc.step(
            "β1",
            "max(0.65; min(0.85 − 0.05·(fc′/(6.895 MPa) − 4); 0.85))",
            block,
            NONE,
            Aci318.at("22.2.2.4.3")),
        2,
        CRUSHING,
        calc.given("εcu", CRUSHING, PER_MILLE, "crushing strain"),
        Strengths.fy(grades, calc),
        Strengths.steelModulus(grades, calc),
        Double.POSITIVE_INFINITY,
        true);
  }

  private double phi(Laws laws, double strain, Calculation calc) {
    double share = (strain - laws.yieldStrain()) / TRANSITION;
    if (share >= 1 - 1e-9) {
      return calc.given("φ", phiTension, NONE, "tension-controlled, table 21.2.2");
    }
    if (share <= 0) {
      return calc.given("φ", phiCompression, NONE, "compression-controlled, table 21.2.2");
    }
    calc.given("φt", phiTension, NONE, "if tension-controlled");
    calc.given("φc", phiCompression, NONE, "if compression-controlled");
    calc.given("εt", strain, PER_MILLE, "in the deepest bars");
    return calc.step(
        "φ",
        "φc + (φt − φc)·(εt − fy/Es)/0.003",
        phiCompression + (phiTension - phiCompression) * share,
        NONE,
        Aci318.at("21.2.2"));
  }

  @Override
  public Flexure flexure(Grades grades, Calculation calc) {
    return new Flexure(laws(grades, calc), this::phi, Aci318.at("22.2"));
  }

  @Override
  public Resistance resistance(RcSection section, double axial, Calculation calc) {
    Resistance found = flexure(section.grades(), calc).resistance(section, axial, calc);
    return new Resistance(found.moment(), found.x(), Flexure.deepest(section), found.bearsAxial());
  }

  @Override
  public double depthLimit(Grades grades, double delta, Calculation calc) {
    double controlled = laws(grades, calc).yieldStrain() + TRANSITION;
    Clause clause = Aci318.at(delta >= 1 ? "9.3.3.1" : "6.6.5");
    double strain =
        delta >= 1
            ? calc.step("εt,min", "fy/Es + 0.003", controlled, PER_MILLE, clause)
            : calc.step(
                "εt,min",
                "max(fy/Es + 0.003; 0.0075; (1 − δ)/10)",
                Math.max(
                    controlled,
                    Math.max(
                        0.0075,
                        (1 - calc.given("δ", delta, NONE, "redistributed over elastic moment"))
                            / 10)),
                PER_MILLE,
                clause);
    return calc.step("ξlim", "εcu/(εcu + εt,min)", CRUSHING / (CRUSHING + strain), NONE, clause);
  }

  @Override
  public OptionalDouble plasticDepthLimit(Grades grades, Calculation calc) {
    return OptionalDouble.empty();
  }

  @Override
  public double leastDelta(boolean sways) {
    return 0.8;
  }

  @Override
  public double columnForce(Shape shape, Grades grades, Calculation calc) {
    double area = calc.given("Ag", shape.area(), M2, "area of the concrete");
    return calc.step(
        "Pcol", "0.1·fc′·Ag", 0.1 * Strengths.fc(grades, calc) * area, KN, Aci318.at("9.5.2"));
  }

  /** A flange in tension counts as it must in a statically determinate beam. */
  @Override
  public double leastSteel(Shape shape, Grades grades, double d, Calculation calc) {
    double width =
        calc.given(
            "bt",
            Math.min(shape.bottomWidth(), 2 * shape.b()),
            M,
            "the web, or up to twice it with a flange in tension");
    calc.given("d", d, M, "effective depth");
    double stress = Math.max(0.249 * Strengths.root(grades, calc), 1.379);
    return calc.step(
        "As,min",
        "max(0.249·√fc′; 1.379 MPa)·bt·d/min(fy; 550 MPa)",
        stress * width * d / Math.min(Strengths.fy(grades, calc), 550),
        CM2,
        Aci318.at("9.6.1.2"));
  }

  @Override
  public Check.Comparison mostSteel(
      Shape shape, double tension, double compression, Calculation calc) {
    double area = calc.given("Ag", shape.area(), M2, "area of the concrete");
    calc.given("ρmax", mostRatio, PERCENT, "at either face; a practical limit, not the standard's");
    return new Check.Comparison(
        Math.max(tension, compression),
        calc.step("As,max", "ρmax·Ag", mostRatio * area, CM2, Clause.NONE),
        CM2);
  }
}
