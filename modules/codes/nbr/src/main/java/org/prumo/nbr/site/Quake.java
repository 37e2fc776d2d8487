package org.prumo.nbr.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
 * The earthquake on a building by NBR 15421:2006.
 *
 * @param ag as a fraction of g
 * @param category of use, from 0
 * @param usualR the greatest R that needs no special detailing
 */
record Quake(
    double ag,
    double ca,
    double cv,
    int category,
    String system,
    Seismicity.Bracing bracing,
    double usualR,
    CombinationRule.Factors permanent)
    implements Earthquake {
  private static final double[] IMPORTANCE = {1, 1.25, 1.5};
  private static final double[] DRIFT = {0.020, 0.015, 0.010};
  private static final double LEAST = 0.01;

  private static Clause clause(String reference) {
    return new Clause("NBR 15421:2006", reference);
  }

  @Override
  public String name() {
    return "";
  }

  /** Records the site, and gives I/R. */
  private double reduction(Calculation calc) {
    calc.given("ag", ag * Units.GRAVITY, Unit.M_PER_S2, "on rock");
    calc.given("Ca", ca, Unit.NONE, "table 3");
    calc.given("Cv", cv, Unit.NONE, "table 3");
    return calc.given("I", IMPORTANCE[category], Unit.NONE, "the importance factor")
        / calc.given("R", bracing.r(), Unit.NONE, "for a " + system);
  }

  @Override
  public double acceleration(double period, Calculation calc) {
    double reduction = reduction(calc);
    calc.given("T", period, Unit.SECOND, "the period");
    double rock = ag * Units.GRAVITY;
    double elastic;
    if (period <= 0.08 * cv / ca) {
      elastic =
          calc.step(
              "Sa",
              "Ca·ag·(18.75·T·Ca/Cv + 1)",
              ca * rock * (18.75 * period * ca / cv + 1),
              Unit.M_PER_S2,
              clause("6.3"));
    } else {
      elastic =
          calc.step(
              "Sa",
              "min(2.5·Ca·ag, Cv·ag/T)",
              Math.min(2.5 * ca * rock, cv * rock / period),
              Unit.M_PER_S2,
              clause("6.3"));
    }
    return calc.step("Sd", "Sa·I/R", elastic * reduction, Unit.M_PER_S2, clause("10"));
  }

  @Override
  public LateralForces lateralForces(double period, Outline building, Calculation calc) {
    if (isNominal()) {
      return new LateralForces(
          calc.step("a", "0.01·g", LEAST * Units.GRAVITY, Unit.M_PER_S2, clause("7.3")),
          0,
          Optional.empty(),
          0);
    }
    double reduction = reduction(calc);
    calc.given("T1", period, Unit.SECOND, "the analysed period");
    calc.given("hn", building.height(), Unit.M, "the height");
    calc.given("CT", bracing.ct(), Unit.NONE, "");
    calc.given("x", bracing.exponent(), Unit.NONE, "");
    double cup =
        calc.given("Cup", ag <= 0.1 ? 1.7 : ag < 0.15 ? 1.6 : 1.5, Unit.NONE, "for the zone");
    double used =
        calc.step(
            "T",
            "min(T1, Cup·CT·hn^x)",
            Math.min(period, cup * bracing.ct() * Math.pow(building.height(), bracing.exponent())),
            Unit.SECOND,
            clause("9.2"));
    double coefficient = Math.max(Math.min(2.5 * ca, cv / used) * ag * reduction, LEAST);
    return new LateralForces(
        calc.step(
            "a",
            "max(min(2.5·Ca, Cv/T)·ag·I/R, 0.01·g)",
            coefficient * Units.GRAVITY,
            Unit.M_PER_S2,
            clause("9.1")),
        calc.step(
            "k",
            "min(max((T + 1.5)/2, 1), 2)",
            Interpolation.between(used, 0.5, 1, 2.5, 2),
            Unit.NONE,
            clause("9.3")),
        Optional.empty(),
        0.85);
  }

  /** Zone 1. */
  @Override
  public boolean isNominal() {
    return ag <= 0.05;
  }

  @Override
  public Limits limits() {
    double importance = IMPORTANCE[category];
    return new Limits(
        bracing.cd() / importance,
        DRIFT[category],
        clause("9.5"),
        1,
        Math.min(0.5 / bracing.cd(), 0.25),
        clause("9.6"),
        ag > 0.1);
  }

  @Override
  public double mass(LoadCase variable, double lasting) {
    boolean stored =
        variable.action() == Action.IMPOSED
            && Set.of(Category.E, Category.F, Category.G)
                .contains(variable.category().orElse(Category.E));
    return stored ? 0.25 : 0;
  }

  @Override
  public CombinationRule.Factors factors(LoadCase loadCase, double lasting) {
    return switch (loadCase.action()) {
      case PERMANENT -> permanent;
      case PRESTRESS -> CombinationRule.Factors.exactly(1);
      case IMPOSED, SNOW -> CombinationRule.Factors.upTo(lasting);
      default -> CombinationRule.Factors.ABSENT;
    };
  }

  @Override
  public Clause combination() {
    return clause("5.4");
  }

  @Override
  public List<String> unchecked(Outline building) {
    if (isNominal()) {
      return List.of();
    }
    List<String> reasons = new ArrayList<>();
    if (bracing.r() > usualR) {
      reasons.add(
          "R = "
              + Quantity.figures(bracing.r())
              + " calls for special detailing, which is not made. A "
              + system
              + " with usual detailing has R = "
              + Quantity.figures(usualR)
              + ".");
    }
    if (building.framework()
        == (system.startsWith("steel") ? Framework.CONCRETE : Framework.STEEL)) {
      reasons.add(
          "The earthquake's system is "
              + system
              + ", but the columns are of another material. Give its system.");
    }
    return reasons;
  }

  @Override
  public List<String> assumptions() {
    return List.of(
        isNominal()
            ? "In seismic zone 1, 1 % of the weight acts sideways along each axis in turn."
            : "The earthquake follows the 2006 edition of NBR 15421, for a "
                + system
                + " with usual detailing. No storey is weak and no column or wall is discontinued, so Ω0 is not applied.");
  }
}
