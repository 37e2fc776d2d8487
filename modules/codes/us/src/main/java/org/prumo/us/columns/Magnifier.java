package org.prumo.us.columns;

import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.KNM2;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M4;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;

import java.util.Optional;
import org.prumo.concrete.api.ColumnLaws;
import org.prumo.concrete.api.Flexure;
import org.prumo.concrete.api.Laws;
import org.prumo.concrete.api.Strut;
import org.prumo.concrete.api.StrutEnds;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;

/** Slenderness by moment magnification, 6.2.5 and 6.6.4. */
record Magnifier(Flexure.Reduction phi) implements ColumnRules {
  private static final Clause LIMITS = ColumnChapter.at("6.2.5.1");
  private static final Clause BUCKLING = ColumnChapter.at("6.6.4.4");
  private static final Clause MOMENTS = ColumnChapter.at("6.6.4.5");

  @Override
  public Clause clause(Subject subject) {
    return switch (subject) {
      case INTERACTION -> ColumnChapter.at("22.4");
      case EXPONENT_RULE, SIZE -> Clause.NONE;
      case SLENDERNESS -> ColumnChapter.at("6.2.5, 6.6.4");
      case COLUMN_BARS -> ColumnChapter.at("10.6.1, 25.2.3");
      case COLUMN_TIES -> ColumnChapter.at("25.7.2");
      case WALL_BARS, WALL_TIES -> ColumnChapter.at("11.6, 11.7");
    };
  }

  /** A tied column bears at most 0.80·φ·Po, with no more than 550 MPa in its bars, 22.4.2.1. */
  @Override
  public ColumnLaws laws(Laws bending) {
    return new ColumnLaws(
        new Laws(
            bending.stress(),
            bending.block(),
            bending.exponent(),
            bending.peakStrain(),
            bending.crushingStrain(),
            Math.min(bending.steelStress(), 550),
            bending.steelModulus(),
            bending.steelStrain(),
            bending.displaced()),
        phi,
        0.8);
  }

  /**
   * Dumonteil's (1992) fits to the alignment charts, in which ψ is 2·k if braced and 6·k if not.
   */
  @Override
  public double effectiveLength(StrutEnds ends, Calculation calc) {
    ends.show(calc);
    double product = 12 * ends.first() * ends.second();
    double sum = ends.first() + ends.second();
    double factor =
        switch (ends.bracing()) {
          case BRACED ->
              calc.step(
                  "k",
                  "(12·k1·k2 + 2.8·(k1 + k2) + 0.64)/(12·k1·k2 + 4·(k1 + k2) + 1.28)",
                  (product + 2.8 * sum + 0.64) / (product + 4 * sum + 1.28),
                  NONE,
                  Clause.NONE);
          case FRAME -> calc.given("k", 1, NONE, "the frame's sway is left to the analysis");
          case FREE -> ends.swayFactor(calc);
        };
    return ends.bracing() == StrutEnds.Bracing.FREE
        ? calc.step("l0", "k·l", factor * ends.length(), M, BUCKLING)
        : calc.step("l0", "k·lu", factor * ends.clear(), M, BUCKLING);
  }

  @Override
  public double slendernessLimit(Strut strut, Strut.Loads loads, Calculation calc) {
    loads.show(calc);
    return strut.sways() || loads.greater() == 0
        ? calc.step("λlim", "22", 22, NONE, LIMITS)
        : calc.step(
            "λlim",
            "min(34 − 12·M01/M02; 40)",
            Math.min(34 - 12 * loads.ratio(), 40),
            NONE,
            LIMITS);
  }

  /** The cap on the axial force stands for the imperfection of a short column. */
  @Override
  public double firstOrder(Strut strut, double compression, double moment, Calculation calc) {
    return calc.given("M0Ed", moment, KNM, "from the analysis");
  }

  /** 1/(1 − Pu/(0.75·Pc)), with the stiffness of (6.6.4.4.4a), which holds for any bars. */
  private static double growth(Strut strut, Strut.Loads loads, Calculation calc) {
    loads.show(calc);
    calc.given("rqp", strut.lasting(), NONE, "sustained over factored load");
    double sustained =
        calc.step("βdns", "min(1.4·rqp; 1)", Math.min(1.4 * strut.lasting(), 1), NONE, BUCKLING);
    double gross =
        calc.given("Ec", strut.modulus(), MPA, "modulus of the concrete")
            * calc.given("Ig", strut.profile().inertia(), M4, "of the gross section");
    double stiffness =
        calc.step("EI", "0.4·Ec·Ig/(1 + βdns)", 0.4 * gross / (1 + sustained), KNM2, BUCKLING);
    double length = strut.length(calc);
    double critical =
        calc.step(
            "Pc", "π²·EI/l0²", Math.PI * Math.PI * stiffness / (length * length), KN, BUCKLING);
    double left = 1 - loads.compression() / (0.75 * critical);
    if (left <= 0) {
      calc.remark("The compression exceeds 0.75·Pc, so the column buckles.");
      return Double.POSITIVE_INFINITY;
    }
    return calc.step("δ1", "1/(1 − N/(0.75·Pc))", 1 / left, NONE, MOMENTS);
  }

  private static double share(Strut.Loads loads, Calculation calc) {
    return loads.greater() == 0
        ? calc.given("Cm", 1, NONE, "with no end moments")
        : calc.step("Cm", "max(0.6 + 0.4·M01/M02; 0.4)", loads.uniformShare(), NONE, MOMENTS);
  }

  /** The least moment is uniform, so Cm never brings the moment below it. */
  @Override
  public double secondOrder(Strut strut, Strut.Loads loads, boolean imperfect, Calculation calc) {
    double growth = growth(strut, loads, calc);
    if (Double.isInfinite(growth)) {
      return growth;
    }
    double uniform = share(loads, calc) * loads.greater();
    if (!imperfect) {
      return calc.step(
          "Mtot", "max(δ1·Cm·M02; M02)", Math.max(growth * uniform, loads.greater()), KNM, MOMENTS);
    }
    double least =
        calc.step(
            "M2,min",
            "N·(15.24 mm + 0.03·h)",
            loads.compression() * (0.6 * ColumnChapter.INCH + 0.03 * strut.depth(calc)),
            KNM,
            MOMENTS);
    return calc.step(
        "Mtot",
        "max(δ1·max(Cm·M02; M2,min); M02)",
        Math.max(growth * Math.max(uniform, least), loads.greater()),
        KNM,
        MOMENTS);
  }

  @Override
  public Optional<Check.Comparison> magnification(
      Strut strut, Strut.Loads loads, Calculation calc) {
    double growth = growth(strut, loads, calc);
    double factor =
        Double.isInfinite(growth)
            ? growth
            : calc.step(
                "δ", "Cm·δ1", share(loads, calc) * growth, NONE, ColumnChapter.at("6.2.5.3"));
    return Optional.of(new Check.Comparison(Math.min(factor, Check.MOST_UTILISATION), 1.4, NONE));
  }

  @Override
  public double exponent(Form form, double axialShare, Calculation calc) {
    return calc.given(
        "a",
        form == Form.CIRCLE ? 2 : 1,
        NONE,
        "the standard has no such rule; a straight line, or a circle");
  }
}
