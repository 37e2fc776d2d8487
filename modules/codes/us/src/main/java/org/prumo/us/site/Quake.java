package org.prumo.us.site;

import static org.prumo.us.site.Wind.clause;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.design.api.CombinationRule;
import org.prumo.model.api.Action;
import org.prumo.model.api.Category;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Framework;
import org.prumo.site.api.Interpolation;
import org.prumo.site.api.Outline;
import org.prumo.site.api.Units;
import org.prumo.site.spi.Earthquake;

/**
 * The earthquake on a building by ASCE 7-16, chapter 12.
 *
 * @param sds with {@code sd1}, as a fraction of g
 * @param risk the risk category, from 0
 * @param dead the factors on dead load before the vertical effect
 * @param live the factor on floor live load
 */
record Quake(
    double sds,
    double sd1,
    double tl,
    int risk,
    Seismicity.Bracing system,
    double r,
    double cd,
    CombinationRule.Factors dead,
    double live)
    implements Earthquake {
  private static final double[] IMPORTANCE = {1, 1, 1.25, 1.5};
  private static final double[] DRIFT = {0.020, 0.020, 0.015, 0.010};

  /** Table 12.8-1: Cu by SD1. */
  private static final Interpolation UPPER =
      new Interpolation("0.1 1.7", "0.15 1.6", "0.2 1.5", "0.3 1.4");

  /** A clear height of five sides, with a beam one side deep. */
  private static final double STOCKY = 6;

  /** The seismic design category, by tables 11.6-1 and 11.6-2; D stands for E and F too. */
  private char category() {
    long byShort = DoubleStream.of(0.167, 0.33, 0.5).filter(limit -> sds >= limit).count();
    long byLong = DoubleStream.of(0.067, 0.133, 0.2).filter(limit -> sd1 >= limit).count();
    return (risk == 3 ? "ACDD" : "ABCD").charAt((int) Math.max(byShort, byLong));
  }

  @Override
  public String name() {
    return "";
  }

  /** Records the site, and gives Ie/R. */
  private double reduction(Calculation calc) {
    calc.given("SDS", sds * Units.GRAVITY, Unit.M_PER_S2, "at short periods");
    calc.given("SD1", sd1 * Units.GRAVITY, Unit.M_PER_S2, "at 1 s");
    calc.given("TL", tl, Unit.SECOND, "");
    return calc.given("Ie", IMPORTANCE[risk], Unit.NONE, "the importance factor")
        / calc.given("R", r, Unit.NONE, "for a " + system.name());
  }

  private double falling(double period) {
    return Math.min(sds, sd1 / period * Math.min(1, tl / period));
  }

  @Override
  public double acceleration(double period, Calculation calc) {
    double reduction = reduction(calc);
    calc.given("T", period, Unit.SECOND, "the period");
    double corner = calc.step("T0", "0.2·SD1/SDS", 0.2 * sd1 / sds, Unit.SECOND, clause("11.4.6"));
    double elastic =
        period < corner
            ? calc.step(
                "Sa",
                "SDS·(0.4 + 0.6·T/T0)",
                Units.GRAVITY * sds * (0.4 + 0.6 * period / corner),
                Unit.M_PER_S2,
                clause("11.4.6"))
            : calc.step(
                "Sa",
                "min(SDS, SD1/T, SD1·TL/T²)",
                Units.GRAVITY * falling(period),
                Unit.M_PER_S2,
                clause("11.4.6"));
    return calc.step("Sd", "Sa·Ie/R", elastic * reduction, Unit.M_PER_S2, clause("12.9.1.2"));
  }

  @Override
  public LateralForces lateralForces(double period, Outline building, Calculation calc) {
    if (isNominal()) {
      return new LateralForces(
          calc.step("a", "0.01·g", 0.01 * Units.GRAVITY, Unit.M_PER_S2, clause("1.4.2")),
          0,
          Optional.empty(),
          0);
    }
    double reduction = reduction(calc);
    calc.given("T1", period, Unit.SECOND, "the analysed period");
    calc.given("hn", building.height(), Unit.M, "the height");
    calc.given("Ct", system.ct(), Unit.NONE, "table 12.8-2");
    calc.given("x", system.exponent(), Unit.NONE, "");
    double upper = calc.given("Cu", UPPER.at(sd1, 0), Unit.NONE, "table 12.8-1");
    double used =
        calc.step(
            "T",
            "min(T1, Cu·Ct·hn^x)",
            Math.min(period, upper * system.ct() * Math.pow(building.height(), system.exponent())),
            Unit.SECOND,
            clause("12.8.2"));
    double coefficient =
        Math.max(falling(used) * reduction, Math.max(0.044 * sds * IMPORTANCE[risk], 0.01));
    return new LateralForces(
        calc.step(
            "a",
            "max(min(SDS, SD1/T, SD1·TL/T²)·Ie/R, 0.044·SDS·Ie, 0.01·g)",
            coefficient * Units.GRAVITY,
            Unit.M_PER_S2,
            clause("12.8.1.1")),
        calc.step(
            "k",
            "min(max((T + 1.5)/2, 1), 2)",
            Interpolation.between(used, 0.5, 1, 2.5, 2),
            Unit.NONE,
            clause("12.8.3")),
        Optional.empty(),
        1);
  }

  @Override
  public boolean isNominal() {
    return category() == 'A';
  }

  @Override
  public Limits limits() {
    return new Limits(
        cd / IMPORTANCE[risk],
        DRIFT[risk],
        clause("table 12.12-1"),
        1,
        Math.min(0.5 / cd, 0.25),
        clause("12.8.7"),
        category() >= 'C');
  }

  /** 12.7.2, with snow counted however light it is. */
  @Override
  public double mass(LoadCase variable, double lasting) {
    if (variable.action() == Action.SNOW) {
      return 0.2;
    }
    return variable.category().orElse(Category.E) == Category.E ? 0.25 : 0;
  }

  @Override
  public CombinationRule.Factors factors(LoadCase loadCase, double lasting) {
    double vertical = isNominal() ? 0 : 0.2 * sds;
    return switch (loadCase.action()) {
      case PERMANENT ->
          new CombinationRule.Factors(dead.unfavourable() + vertical, dead.favourable() - vertical);
      case PRESTRESS -> CombinationRule.Factors.exactly(1);
      case IMPOSED ->
          CombinationRule.Factors.upTo(
              loadCase.category().equals(Optional.of(Category.H)) ? 0 : live);
      case SNOW -> CombinationRule.Factors.upTo(0.2);
      default -> CombinationRule.Factors.ABSENT;
    };
  }

  @Override
  public Clause combination() {
    return clause(isNominal() ? "1.4.1" : "2.3.6");
  }

  @Override
  public List<String> unchecked(Outline building) {
    if (isNominal()) {
      return List.of();
    }
    List<String> reasons = new ArrayList<>();
    if (r > system.r()) {
      reasons.add(
          "R = "
              + Quantity.figures(r)
              + " calls for seismic detailing, which is not made. An ordinary "
              + system.name()
              + " has R = "
              + Quantity.figures(system.r())
              + ".");
    }
    if (category() > system.category()) {
      reasons.add(
          "The site is in seismic design category "
              + (category() == 'D' ? "D or worse" : "C")
              + ", where a "
              + system.name()
              + " needs seismic detailing, which is not made.");
    } else if (system.name().equals("concrete-frame") && building.stockiness() <= STOCKY) {
      reasons.add(
          "Some columns are so stocky that ACI 318-19 18.3.3 asks for their shear by capacity design, which is not made.");
    }
    if (building.framework()
        == (system.name().startsWith("steel") ? Framework.CONCRETE : Framework.STEEL)) {
      reasons.add(
          "The earthquake's system is "
              + system.name()
              + ", but the columns are of another material. Give its system.");
    }
    return reasons;
  }

  @Override
  public List<String> assumptions() {
    return List.of(
        isNominal()
            ? "In seismic design category A, 1 % of the weight acts sideways along each axis in turn."
            : "The building is an ordinary "
                + system.name()
                + " in seismic design category "
                + category()
                + ", with ρ = 1. No storey is weak and no column or wall is discontinued, so Ω0 is not applied."
                + (system.name().equals("concrete-frame")
                    ? " The continuous bars of ACI 318-19 18.3.2 are left to the detailer."
                    : ""));
  }
}
