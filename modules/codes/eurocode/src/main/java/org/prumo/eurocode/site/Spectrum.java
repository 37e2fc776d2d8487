package org.prumo.eurocode.site;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Interpolation;

/**
 * The design spectrum of EN 1998-1, 3.2.2.5.
 *
 * @param fading whether the soil factor falls to 1 as the shaking grows, as in Portugal
 */
record Spectrum(
    double reference,
    double importance,
    double soil,
    boolean fading,
    double tb,
    double tc,
    double td) {
  private static final double LOWER_BOUND = 0.2;

  static Clause clause(String reference) {
    return new Clause("EN 1998-1", reference);
  }

  double at(double period, double q, Calculation calc) {
    calc.given("T", period, Unit.SECOND, "the period");
    calc.given("agR", reference, Unit.M_PER_S2, "on rock");
    calc.given("γI", importance, Unit.NONE, "the importance factor");
    calc.given("q", q, Unit.NONE, "the behaviour factor");
    calc.given("TB", tb, Unit.SECOND, "");
    calc.given("TC", tc, Unit.SECOND, "");
    calc.given("TD", td, Unit.SECOND, "");
    double ag = calc.step("ag", "γI·agR", importance * reference, Unit.M_PER_S2, clause("3.2.1"));
    double s = calc.given(fading ? "Smax" : "S", soil, Unit.NONE, "the soil factor");
    if (fading) {
      s =
          calc.step(
              "S",
              "Smax − (Smax − 1)·(min(max(ag, 1), 4) − 1)/3",
              Interpolation.between(ag, 1, soil, 4, 1),
              Unit.NONE,
              clause("Portuguese annex"));
    }
    double plateau = ag * s * 2.5 / q;
    if (period < tb) {
      return result(
          "ag·S·(2/3 + T/TB·(2.5/q − 2/3))",
          ag * s * (2.0 / 3 + period / tb * (2.5 / q - 2.0 / 3)),
          "(3.13)",
          calc);
    }
    if (period <= tc) {
      return result("ag·S·2.5/q", plateau, "(3.14)", calc);
    }
    return period <= td
        ? result(
            "max(ag·S·2.5/q·TC/T, 0.2·ag)",
            Math.max(plateau * tc / period, LOWER_BOUND * ag),
            "(3.15)",
            calc)
        : result(
            "max(ag·S·2.5/q·TC·TD/T², 0.2·ag)",
            Math.max(plateau * tc * td / (period * period), LOWER_BOUND * ag),
            "(3.16)",
            calc);
  }

  private static double result(String formula, double value, String reference, Calculation calc) {
    return calc.step("Sd", formula, value, Unit.M_PER_S2, clause(reference));
  }
}
