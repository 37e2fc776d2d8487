package org.prumo.eurocode.columns;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PER_M;
import static org.prumo.model.api.Unit.PER_MILLE;

import java.util.List;
import org.prumo.concrete.api.ColumnLaws;
import org.prumo.concrete.api.Flexure;
import org.prumo.concrete.api.Laws;
import org.prumo.concrete.api.Strut;
import org.prumo.concrete.api.StrutEnds;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Imperfections, 5.2, and second-order effects by nominal curvature, 5.8. */
final class Slenderness implements ColumnRules {
  private static final Attribute<Double> TILT =
      Attribute.between("theta0Column", NONE, 0.001, 0.02, "The basic inclination of one column.")
          .orElse("0.005");
  private static final Attribute<Double> LIMIT =
      Attribute.between("lambdaLimFactor", NONE, 0, 30, "λlim over A·B·C/√n.").orElse("20");
  static final List<Attribute<Double>> PARAMETERS = List.of(TILT, LIMIT);

  private static final Clause LIMITS = ColumnChapter.at("5.8.3.1");
  private static final Clause TILTS = ColumnChapter.at("5.2");
  private static final Clause LEAST = ColumnChapter.at("6.1(4)");
  private static final Clause MOMENTS = ColumnChapter.at("5.8.8.2");
  private static final Clause CURVATURE = ColumnChapter.at("5.8.8.3");
  private static final Clause CREEP = ColumnChapter.at("5.8.4");

  private final double tilt;
  private final double limit;

  Slenderness(Fields values) {
    tilt = values.get(TILT);
    limit = values.get(LIMIT);
  }

  @Override
  public Clause clause(Subject subject) {
    return ColumnChapter.at(
        switch (subject) {
          case INTERACTION -> "6.1";
          case EXPONENT_RULE -> "(5.39)";
          case SLENDERNESS -> "5.8";
          case SIZE -> "9.5.1";
          case COLUMN_BARS -> "9.5.2";
          case COLUMN_TIES -> "9.5.3";
          case WALL_BARS -> "9.6.2";
          case WALL_TIES -> "9.6.3, 9.6.4";
        });
  }

  @Override
  public ColumnLaws laws(Laws bending) {
    return new ColumnLaws(bending, Flexure.Reduction.NONE, 1);
  }

  @Override
  public double effectiveLength(StrutEnds ends, Calculation calc) {
    ends.show(calc);
    double k1 = calc.given("k1", Math.max(0.1, ends.first()), NONE, "no less than 0.1");
    double k2 = calc.given("k2", Math.max(0.1, ends.second()), NONE, "no less than 0.1");
    return switch (ends.bracing()) {
      case BRACED ->
          calc.step(
              "l0",
              "0.5·lu·√((1 + k1/(0.45 + k1))·(1 + k2/(0.45 + k2)))",
              0.5 * ends.clear() * Math.sqrt((1 + k1 / (0.45 + k1)) * (1 + k2 / (0.45 + k2))),
              M,
              ColumnChapter.at("(5.15)"));
      case FRAME -> calc.step("l0", "lu", ends.clear(), M, ColumnChapter.at("5.8.3.2"));
      case FREE ->
          calc.step(
              "l0",
              "l·max(√(1 + 10·k1·k2/(k1 + k2)); (1 + k1/(1 + k1))·(1 + k2/(1 + k2)))",
              ends.length()
                  * Math.max(
                      Math.sqrt(1 + 10 * k1 * k2 / (k1 + k2)),
                      (1 + k1 / (1 + k1)) * (1 + k2 / (1 + k2))),
              M,
              ColumnChapter.at("(5.16)"));
    };
  }

  private static double creep(Strut strut, Calculation calc) {
    calc.given("φ∞", strut.creep(), NONE, "final creep coefficient");
    calc.given("rqp", strut.lasting(), NONE, "quasi-permanent over factored load");
    return calc.step("φef", "φ∞·rqp", strut.creep() * strut.lasting(), NONE, CREEP);
  }

  private static double squash(Strut strut, Calculation calc) {
    return strut.area(calc) * calc.given("fcd", strut.laws().stress(), MPA, "design strength");
  }

  private static double steelRatio(Strut strut, Calculation calc) {
    double steel = calc.given("As", strut.profile().steel(), CM2, "all the bars");
    double stress = calc.given("fyd", strut.laws().steelStress(), MPA, "design yield stress");
    return calc.step("ω", "As·fyd/(Ac·fcd)", steel * stress / squash(strut, calc), NONE, LIMITS);
  }

  private static double axialRatio(Strut strut, Strut.Loads loads, Calculation calc) {
    loads.show(calc);
    return calc.step("n", "N/(Ac·fcd)", loads.compression() / squash(strut, calc), NONE, LIMITS);
  }

  @Override
  public double slendernessLimit(Strut strut, Strut.Loads loads, Calculation calc) {
    double n = axialRatio(strut, loads, calc);
    double a = calc.step("A", "1/(1 + 0.2·φef)", 1 / (1 + 0.2 * creep(strut, calc)), NONE, LIMITS);
    double b =
        calc.step("B", "√(1 + 2·ω)", Math.sqrt(1 + 2 * steelRatio(strut, calc)), NONE, LIMITS);
    boolean uniform =
        strut.sways()
            || loads.greater() <= loads.compression() * imperfection(strut, Calculation.QUIET);
    double c =
        uniform
            ? calc.given("C", 0.7, NONE, "unbraced, or bent mainly by imperfections")
            : calc.step("C", "1.7 − M01/M02", 1.7 - loads.ratio(), NONE, LIMITS);
    calc.given("kλ", limit, NONE, "factor in λlim");
    return calc.step("λlim", "kλ·A·B·C/√n", limit * a * b * c / Math.sqrt(n), NONE, LIMITS);
  }

  private double imperfection(Strut strut, Calculation calc) {
    calc.given("θ0", tilt, NONE, "basic inclination");
    double height = calc.given("l", strut.height(), M, "between the axes of the restraints");
    double reduction =
        calc.step(
            "αh",
            "max(2/3; min(2/√l; 1))",
            Math.max(2.0 / 3, Math.min(2 / Math.sqrt(height), 1)),
            NONE,
            TILTS);
    return calc.step("ei", "θ0·αh·l0/2", tilt * reduction * strut.length(calc) / 2, MM, TILTS);
  }

  private static double leastEccentricity(Strut strut, Calculation calc) {
    return calc.step("e0", "max(h/30; 20 mm)", Math.max(strut.depth(calc) / 30, 0.02), MM, LEAST);
  }

  @Override
  public double firstOrder(Strut strut, double compression, double moment, Calculation calc) {
    calc.given("N", compression, KN, "factored compression");
    calc.given("M0", moment, KNM, "from the analysis");
    double total =
        Math.max(
            moment + compression * imperfection(strut, calc),
            compression * leastEccentricity(strut, calc));
    return calc.step("M0Ed", "max(M0 + N·ei; N·e0)", total, KNM, TILTS);
  }

  @Override
  public double secondOrder(Strut strut, Strut.Loads loads, boolean imperfect, Calculation calc) {
    double n = axialRatio(strut, loads, calc);
    double omega = steelRatio(strut, calc);
    double axial =
        calc.step(
            "Kr",
            "max(0; min((1 + ω − n)/(0.6 + ω); 1))",
            Math.max(0, Math.min((1 + omega - n) / (0.6 + omega), 1)),
            NONE,
            CURVATURE);
    double fck = calc.given("fck", strut.grades().fck(), MPA, "characteristic");
    double beta =
        calc.step(
            "β",
            "0.35 + fck/200 − λ/150",
            0.35 + fck / 200 - strut.slenderness(calc) / 150,
            NONE,
            CURVATURE);
    double creep =
        calc.step(
            "Kφ", "max(1 + β·φef; 1)", Math.max(1 + beta * creep(strut, calc), 1), NONE, CURVATURE);
    double spread =
        calc.given(
            "is",
            Math.sqrt(strut.profile().steelInertia() / strut.profile().steel()),
            M,
            "radius of gyration of the bars");
    double d = calc.step("d", "h/2 + is", strut.depth(calc) / 2 + spread, M, CURVATURE);
    double strain = calc.given("εyd", strut.laws().yieldStrain(), PER_MILLE, "yield strain");
    double curvature =
        calc.step(
            "1/r", "Kr·Kφ·εyd/(0.45·d)", axial * creep * strain / (0.45 * d), PER_M, CURVATURE);
    double bow =
        calc.step(
            "e2", "1/r·l0²/10", curvature * strut.length() * strut.length() / 10, MM, MOMENTS);
    double first =
        calc.step(
            "M0e",
            "max(0.6·M02 + 0.4·M01; 0.4·M02)",
            loads.uniformShare() * loads.greater(),
            KNM,
            MOMENTS);
    if (!imperfect) {
      return calc.step("Mtot", "M0e + N·e2", first + loads.compression() * bow, KNM, MOMENTS);
    }
    double total = first + loads.compression() * (imperfection(strut, calc) + bow);
    return calc.step(
        "Mtot",
        "max(M0e + N·(ei + e2); N·e0)",
        Math.max(total, loads.compression() * leastEccentricity(strut, calc)),
        KNM,
        MOMENTS);
  }

  @Override
  public double exponent(Form form, double axialShare, Calculation calc) {
    double share =
        calc.given("NEd/NRd", Math.max(0, axialShare), NONE, "compression over Ac·fcd + As·fyd");
    return switch (form) {
      case CIRCLE -> calc.given("a", 2, NONE, "for a circle");
      case OTHER -> calc.given("a", 1, NONE, "the standard gives none for this shape");
      case RECTANGLE ->
          calc.given(
              "a",
              share <= 0.7
                  ? 1 + Math.max(0, share - 0.1) / 1.2
                  : Math.min(2, 1.5 + (share - 0.7) / 0.6),
              NONE,
              "1, 1.5 and 2 at NEd/NRd of 0.1, 0.7 and 1");
    };
  }
}
