package org.prumo.us.aci318;

import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/**
 * Development, hooks and splices, chapter 25, for bars in a member with at least the least links.
 */
final class Development implements AnchorageRules {
  private static final Attribute<Double> CROWDED =
      Aci318.parameter(
          "psiR",
          "1.6",
          1,
          1.6,
          "ψr for hooks less than 6·db apart; 1 if the office always ties them.");
  private static final Attribute<Double> EXPOSED =
      Aci318.parameter(
          "psiO",
          "1.25",
          1,
          1.25,
          "ψo for hooks with a side cover under 6·db; 1 if they end in a column's core.");
  static final List<Attribute<Double>> PARAMETERS = List.of(CROWDED, EXPOSED);

  private static final double ROUNDING = 1e-9;
  private static final double NO_6 = 0.0191;
  private static final double NO_8 = 0.0254 + ROUNDING;
  private static final double NO_11 = 0.036 + ROUNDING;
  private static final double FOOT = 12 * Aci318.INCH;

  private final Fields values;

  Development(Fields values) {
    this.values = values;
  }

  @Override
  public boolean isGoodBond(double h, double height) {
    return height <= FOOT;
  }

  @Override
  public double basicLength(Bar bar, Calculation calc) {
    Clause clause = Aci318.at("25.4.2.4");
    double db = calc.given("db", bar.diameter(), MM, "diameter of the bar");
    double fy = Strengths.fy(bar.grades(), calc);
    double factors =
        calc.given(
                "ψt", bar.goodBond() ? 1 : 1.3, NONE, "1.3 over more than 12 in of fresh concrete")
            * calc.given("ψs", db <= NO_6 ? 0.8 : 1, NONE, "0.8 up to No. 6")
            * calc.given("ψg", fy <= 420 ? 1 : fy <= 552 ? 1.15 : 1.3, NONE, "for the grade");
    double cb =
        calc.given(
            "cb",
            Math.min(bar.cover(), bar.gap() / 2) + db / 2,
            MM,
            "axis to the face, or half the spacing");
    boolean roomy = Math.min(bar.cover(), bar.gap()) >= db - ROUNDING;
    double confinement =
        calc.step(
            "kc",
            roomy ? "min(max(cb/db; 1.5); 2.5)" : "min(cb/db; 2.5)",
            Math.min(Math.max(cb / db, roomy ? 1.5 : 0), 2.5),
            NONE,
            Aci318.at("25.4.2"));
    double root = Strengths.cappedRoot(bar.grades(), calc);
    return calc.step(
        "ld",
        "0.903·fy/fq·ψt·ψs·ψg/kc·db",
        0.903 * fy / root * factors / confinement * db,
        M,
        clause);
  }

  private double hookLength(Bar bar, Calculation calc) {
    double db = calc.given("db", bar.diameter(), MM, "diameter of the bar");
    boolean small = db <= NO_11;
    double crowded = bar.gap() + db >= 6 * db - ROUNDING ? 1 : values.get(CROWDED);
    double exposed = bar.cover() >= 6 * db - ROUNDING ? 1 : values.get(EXPOSED);
    double factors =
        calc.given("ψr", small ? crowded : 1.6, NONE, "for the hooks' spacing")
            * calc.given("ψo", small ? exposed : 1.25, NONE, "for their side cover")
            * calc.given(
                "ψc",
                Math.min(bar.grades().fck() / (15 * Aci318.KSI) + 0.6, 1),
                NONE,
                "for the concrete");
    double stresses = Strengths.fy(bar.grades(), calc) / Strengths.cappedRoot(bar.grades(), calc);
    return calc.step(
        "ldh",
        "0.219·fy/fq·ψr·ψo·ψc·√(db/(25.4 mm))·db",
        0.219 * stresses * factors * Math.sqrt(db / Aci318.INCH) * db,
        M,
        Aci318.at("25.4.3.1"));
  }

  private static double compressionLength(Bar bar, Calculation calc) {
    double db = calc.given("db", bar.diameter(), MM, "diameter of the bar");
    double perStress = Math.max(0.241 / Strengths.cappedRoot(bar.grades(), calc), 0.0435);
    return calc.step(
        "ldc",
        "max(0.241/fq; 0.0435)·fy·db",
        perStress * Strengths.fy(bar.grades(), calc) * db,
        M,
        Aci318.at("25.4.9.2"));
  }

  /** Surplus steel shortens no hook: 25.4.10.2. */
  @Override
  public double length(Bar bar, End end, double stressRatio, Calculation calc) {
    calc.given("r", stressRatio, NONE, "steel needed over steel provided");
    return switch (end) {
      case STRAIGHT ->
          calc.step(
              "l",
              "max(r·ld; 0.305 m)",
              Math.max(stressRatio * basicLength(bar, calc), FOOT),
              M,
              Aci318.at("25.4.10.1"));
      case HOOKED ->
          calc.step(
              "l",
              "max(ldh; 8·db; 0.152 m)",
              Math.max(hookLength(bar, calc), leastHook(bar)),
              M,
              Aci318.at("25.4.3.1"));
      case COMPRESSED ->
          calc.step(
              "l",
              "max(r·ldc; 0.203 m)",
              Math.max(stressRatio * compressionLength(bar, calc), 8 * Aci318.INCH),
              M,
              Aci318.at("25.4.10.1"));
    };
  }

  private static double leastHook(Bar bar) {
    return Math.max(8 * bar.diameter(), 6 * Aci318.INCH);
  }

  /**
   * The 6 in of 9.7.3.8.1, and enough besides to hold the truss's tie, in proportion to its force.
   */
  @Override
  public double atEndSupport(Bar bar, End end, double stressRatio, Calculation calc) {
    calc.given("r", stressRatio, NONE, "steel needed over steel provided");
    Clause clause = Aci318.at("9.7.3.8");
    return end == End.HOOKED
        ? calc.step(
            "l",
            "max(r·ldh; 8·db; 0.152 m)",
            Math.max(stressRatio * hookLength(bar, calc), leastHook(bar)),
            M,
            clause)
        : calc.step(
            "l",
            "max(r·ld; 0.152 m)",
            Math.max(stressRatio * basicLength(bar, calc), 6 * Aci318.INCH),
            M,
            clause);
  }

  @Override
  public double atInnerSupport(double diameter) {
    return 6 * Aci318.INCH;
  }

  /** The greater of d and 12·db, of which the shift has given d. */
  @Override
  public double beyondCutOff(double diameter, double d) {
    return Math.max(0, 12 * diameter - d);
  }

  @Override
  public double lap(
      Bar bar, boolean inTension, double stressRatio, double share, Calculation calc) {
    if (bar.diameter() > NO_11) {
      calc.remark("Bars thicker than No. 11 may not be lapped: ACI 318-19 25.5.1.1.");
      return Double.NaN;
    }
    if (inTension) {
      double factor =
          calc.given(
              "ks",
              stressRatio <= 0.5 && share <= 0.5 ? 1 : 1.3,
              NONE,
              "1 for class A, 1.3 for class B");
      return calc.step(
          "lst",
          "max(ks·ld; 0.305 m)",
          Math.max(factor * basicLength(bar, calc), FOOT),
          M,
          Aci318.at("25.5.2.1"));
    }
    double db = calc.given("db", bar.diameter(), MM, "diameter of the bar");
    double fy = Strengths.fy(bar.grades(), calc);
    double weak =
        calc.given(
            "kw", bar.grades().fck() < 3 * Aci318.KSI ? 4.0 / 3 : 1, NONE, "4/3 below 3000 psi");
    double length =
        calc.step(
            "lsc",
            "kw·max(0.0725·fy·db; (0.1305·fy − 24)·db; 0.305 m)",
            weak * Math.max(Math.max(0.0725 * fy, 0.1305 * fy - 24) * db, FOOT),
            M,
            Aci318.at("25.5.5.1"));
    return fy > 552 ? Math.max(length, lap(bar, true, stressRatio, share, calc)) : length;
  }

  @Override
  public double mostLapped(int layers) {
    return 1;
  }

  @Override
  public double anchoringMandrel(Bar bar, Calculation calc) {
    return Double.NaN;
  }

  @Override
  public double mandrel(Grades grades, double diameter, boolean link) {
    if (link && diameter <= 0.016 + ROUNDING) {
      return 4 * diameter;
    }
    return (diameter <= NO_8 ? 6 : diameter <= NO_11 ? 8 : 10) * diameter;
  }

  @Override
  public double tail(double diameter, boolean link) {
    return link ? Math.max(6 * diameter, 3 * Aci318.INCH) : 12 * diameter;
  }
}
