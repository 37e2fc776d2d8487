package org.prumo.nbr.nbr6118;

import static org.prumo.model.api.Unit.CM;
import static org.prumo.model.api.Unit.DAY;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PERCENT;
import static org.prumo.model.api.Unit.PER_MILLE;

import org.prumo.concrete.api.Ageing;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/**
 * Final creep and shrinkage by annex A, for what the table of 8.2.11 does not cover. Like that
 * table it takes a slump of 5 to 9 cm, ordinary cement and the true age.
 *
 * @param humidity in per cent
 * @param size the notional size, weighted for the humidity
 */
record AnnexA(double humidity, double size, double days) {
  private static final Clause CREEP = Edition.OF_2023.at("A.2.2.3");
  private static final Clause SHRINKAGE = Edition.OF_2023.at("A.2.3.2");

  /** Its results are not numbers outside its range. */
  static AnnexA of(double notionalSize, Ageing ageing, Calculation calc) {
    double humidity =
        PERCENT.express(calc.given("RH", ageing.humidity(), PERCENT, "relative humidity"));
    double days = DAY.express(calc.given("t0", ageing.loadedAt(), DAY, "age at loading"));
    calc.given("h0", notionalSize, CM, "notional size");
    if (humidity < 40 - 1e-9 || humidity > 90 + 1e-9 || days < 3 - 1e-9) {
      calc.remark("Annex A covers 40 % to 90 % humidity, and loading at 3 days or later.");
      return new AnnexA(Double.NaN, Double.NaN, Double.NaN);
    }
    calc.remark("Beyond the table of 8.2.11, annex A is used, for a slump of 5 to 9 cm.");
    double size = (1 + Math.exp(0.1 * humidity - 7.8)) * notionalSize;
    return new AnnexA(
        humidity,
        calc.step("hfic", "(1 + exp(10·RH − 7.8))·h0", size, CM, Edition.OF_2023.at("A.2.4.2")),
        days);
  }

  double creep(double fck, Calculation calc) {
    boolean strong = fck >= 50;
    double rapid =
        calc.given(
            "φa",
            (strong ? 1.4 : 0.8) * (1 - Math.exp(-0.25 * Math.sqrt(28 / days))),
            NONE,
            "rapid creep, from the strength still to be gained");
    double share = calc.given("kf", strong ? 0.45 : 1, NONE, "0.45 from C50");
    double flow =
        calc.step(
            "φf∞",
            "kf·(4.45 − 3.5·RH)·(0.42 m + hfic)/(0.2 m + hfic)",
            share * (4.45 - 0.035 * humidity) * (0.42 + size) / (0.2 + size),
            NONE,
            CREEP);
    double early = calc.given("βf", crept(), NONE, "the share of that flow before t0");
    return calc.step(
        "φ∞", "φa + φf∞·(1 − βf) + 0.4", rapid + flow * (1 - early) + 0.4, NONE, CREEP);
  }

  double shrinkage(Calculation calc) {
    double air =
        calc.given(
            "ε1s",
            1e-4
                * polynomial(
                    humidity, -1 / 7_608_150.0, 1 / 133_765.0, 1 / 2284.0, -1 / 15.0, 8.09),
            PER_MILLE,
            "for the humidity, table A.1");
    double thickness =
        calc.step(
            "ε2s",
            "(0.33 m + 2·hfic)/(0.208 m + 3·hfic)",
            (0.33 + 2 * size) / (0.208 + 3 * size),
            NONE,
            SHRINKAGE);
    double early = calc.given("βs", shrunk(), NONE, "the share of the shrinkage before t0");
    return calc.step(
        "εcs", "ε1s·ε2s·(1 − βs)", air * thickness * (1 - early), PER_MILLE, SHRINKAGE);
  }

  private double crept() {
    double h = sizeForCurves();
    return polynomial(
            days, 1, polynomial(h, 42, -350, 588, 113), polynomial(h, 768, -3060, 3234, -23))
        / polynomial(
            days,
            1,
            polynomial(h, -200, 13, 1090, 183),
            polynomial(h, 7579, -31_916, 35_343, 1931));
  }

  private double shrunk() {
    double h = sizeForCurves();
    return polynomial(days / 100, 1, 40, polynomial(h, 116, -282, 220, -4.8), 0)
        / polynomial(
            days / 100,
            1,
            polynomial(h, 2.5, 0, -8.8, 40.7),
            polynomial(h, -75, 585, 496, -6.8),
            polynomial(h, -169, 88, 584, -39, 0.8));
  }

  private double sizeForCurves() {
    return Math.max(0.05, Math.min(size, 1.6));
  }

  /** The highest power's coefficient comes first. */
  private static double polynomial(double x, double... coefficients) {
    double sum = 0;
    for (double coefficient : coefficients) {
      sum = sum * x + coefficient;
    }
    return sum;
  }
}
