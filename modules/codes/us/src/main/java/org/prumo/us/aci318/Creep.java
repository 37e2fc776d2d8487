package org.prumo.us.aci318;

import static org.prumo.model.api.Unit.DAY;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PERCENT;
import static org.prumo.model.api.Unit.PER_MILLE;

import org.prumo.concrete.api.Ageing;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/**
 * ACI 318 has no creep coefficient. These are the final values of ACI 209R, for a standard mix
 * cured moist.
 */
final class Creep {
  private static final Clause REPORT = new Clause("ACI 209R-92", "");

  private Creep() {}

  private static double humidity(Ageing ageing, Calculation calc) {
    if (ageing.humidity() < 0.4 - 1e-9) {
      calc.remark("The rules for creep and shrinkage hold for a humidity of 40 % or more.");
      return Double.NaN;
    }
    return calc.given("RH", ageing.humidity(), PERCENT, "relative humidity");
  }

  private static double millimetres(double notionalSize, Calculation calc) {
    return MM.express(calc.given("v/s", notionalSize / 2, MM, "volume over surface"));
  }

  static double coefficient(double notionalSize, Ageing ageing, Calculation calc) {
    double days = DAY.express(calc.given("t0", ageing.loadedAt(), DAY, "age at loading"));
    if (days < 7 - 1e-9) {
      calc.remark("The rule for creep holds for loading at 7 days or later.");
      return Double.NaN;
    }
    double factors =
        1.25
            * Math.pow(days, -0.118)
            * (1.27 - 0.67 * humidity(ageing, calc))
            * (1 + 1.13 * Math.exp(-0.0213 * millimetres(notionalSize, calc)))
            / 1.5;
    return calc.step(
        "φ∞",
        "2.35·1.25·t0^(−0.118)·(1.27 − 0.67·RH)·(1 + 1.13·exp(−0.0213·v/s))/1.5",
        2.35 * factors,
        NONE,
        REPORT);
  }

  static double shrinkage(double notionalSize, Ageing ageing, Calculation calc) {
    double humidity = humidity(ageing, calc);
    double air =
        humidity > 0.8
            ? calc.step("γRH", "3 − 3·RH", 3 - 3 * humidity, NONE, REPORT)
            : calc.step("γRH", "1.4 − 1.02·RH", 1.4 - 1.02 * humidity, NONE, REPORT);
    double size = 1.2 * Math.exp(-0.00472 * millimetres(notionalSize, calc));
    return calc.step(
        "εsh",
        "780·10⁻⁶·max(γRH·1.2·exp(−0.00472·v/s); 0.2)",
        780e-6 * Math.max(air * size, 0.2),
        PER_MILLE,
        REPORT);
  }
}
