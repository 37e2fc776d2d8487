package org.prumo.eurocode.site;

import static org.prumo.eurocode.site.Spectrum.clause;

import java.util.List;
import java.util.Optional;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.design.api.CombinationRule;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Framework;
import org.prumo.site.api.Outline;
import org.prumo.site.spi.Earthquake;

/**
 * One earthquake on a building, by EN 1998-1, section 4.
 *
 * @param lowDuctility the greatest behaviour factor without capacity design
 * @param frequent ν, the share of it that the limit on drift is for
 */
record Quake(
    String name, Spectrum spectrum, double q, double lowDuctility, double frequent, double drift)
    implements Earthquake {
  static final double BRITTLE = 0.005;
  static final Attribute<Double> DRIFT =
      Attribute.between(
              "driftLimit",
              Unit.NONE,
              0.001,
              0.01,
              "The limit on drift: 0.005 with brittle partitions, 0.0075 with ductile ones, 0.01 with none.")
          .orElse(String.valueOf(BRITTLE));

  /** Beyond this, 1/(1 − θ) may not stand for second order. */
  private static final double MOST_THETA = 0.2;

  @Override
  public double acceleration(double period, Calculation calc) {
    return spectrum.at(period, q, calc);
  }

  @Override
  public LateralForces lateralForces(double period, Outline building, Calculation calc) {
    double sd = acceleration(period, calc);
    double lambda =
        calc.given(
            "λ",
            period <= 2 * spectrum.tc() && building.storeys() > 2 ? 0.85 : 1,
            Unit.NONE,
            "0.85 above two storeys if T ≤ 2·TC");
    double longest = Math.min(4 * spectrum.tc(), 2);
    return new LateralForces(
        calc.step("a", "Sd·λ", sd * lambda, Unit.M_PER_S2, clause("(4.5)")),
        1,
        period <= longest
            ? Optional.empty()
            : Optional.of(
                "EN 1998-1 allows lateral forces up to a period of "
                    + Unit.SECOND.format(longest)
                    + ", and the building's is longer."),
        0);
  }

  @Override
  public boolean isNominal() {
    return false;
  }

  @Override
  public Limits limits() {
    return new Limits(
        q * frequent, drift, clause("4.4.3.2"), q, MOST_THETA, clause("4.4.2.2"), false);
  }

  /** 4.3.1(7). */
  @Override
  public double leastStiffness(Framework framework) {
    return framework == Framework.STEEL ? 1 : 0.5;
  }

  @Override
  public double mass(LoadCase variable, double lasting) {
    return lasting;
  }

  @Override
  public CombinationRule.Factors factors(LoadCase loadCase, double lasting) {
    return loadCase.action().isVariable()
        ? CombinationRule.Factors.upTo(lasting)
        : CombinationRule.Factors.exactly(lasting);
  }

  @Override
  public Clause combination() {
    return new Clause("EN 1990", "(6.12b)");
  }

  @Override
  public List<String> unchecked(Outline building) {
    return q <= lowDuctility
        ? List.of()
        : List.of(
            "q = "
                + Quantity.figures(q)
                + " calls for capacity design and ductile detailing, which are not made. Members are designed for low ductility, up to q = "
                + Quantity.figures(lowDuctility)
                + ".");
  }

  @Override
  public List<String> assumptions() {
    return List.of(
        "Members are designed for low ductility (DCL), which EN 1998-1 recommends only where seismicity is low. Seismic mass holds ψ2 of each variable load, with φ = 1.");
  }
}
