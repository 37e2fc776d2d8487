package org.prumo.eurocode.site;

import static org.prumo.eurocode.site.WindProfile.clause;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.design.api.Calculation;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Bluff;
import org.prumo.site.api.Units;

/** The structural factor, by annex B. */
final class Resonance {
  static final Attribute<Double> DECREMENT =
      Attribute.between(
              "decrement",
              NONE,
              0.005,
              1,
              "The logarithmic decrement of damping; 0.10 for concrete, 0.05 for steel and 0.08 for both if left out.")
          .optional();

  private Resonance() {}

  static double structuralFactor(Fields site, WindProfile wind, Bluff body, Calculation calc) {
    double usual =
        switch (body.framework()) {
          case CONCRETE -> 0.10;
          case STEEL -> 0.05;
          case MIXED -> 0.08;
        };
    double decrement =
        calc.given("δ", site.find(DECREMENT).orElse(usual), NONE, "the logarithmic decrement");
    double b = calc.given("b", body.breadth(), Unit.M, "the breadth");
    double h = calc.given("h", body.height(), Unit.M, "the height");
    double n = calc.given("n1", body.frequency(), Units.HERTZ, "the first frequency");
    double zs =
        calc.step(
            "zs",
            "max(0.6·h, zmin)",
            Math.max(0.6 * h, wind.lowest()),
            Unit.M,
            clause("figure 6.1"));
    double mean = wind.mean(zs, "zs", calc);
    double turbulence = wind.turbulence(zs, "zs", calc);
    double alpha =
        calc.step(
            "α",
            "0.67 + 0.05·ln(z0)",
            0.67 + 0.05 * Math.log(wind.roughness()),
            NONE,
            clause("(B.1)"));
    double scale =
        calc.step(
            "L", "300 m·(zs/200 m)^α", 300 * Math.pow(zs / 200, alpha), Unit.M, clause("(B.1)"));
    double background =
        calc.step(
            "B2",
            "1/(1 + 0.9·((b + h)/L)^0.63)",
            1 / (1 + 0.9 * Math.pow((b + h) / scale, 0.63)),
            NONE,
            clause("(B.3)"));
    double reduced = calc.step("fL", "n1·L/vm", n * scale / mean, NONE, clause("B.1"));
    double density =
        calc.step(
            "SL",
            "6.8·fL/(1 + 10.2·fL)^(5/3)",
            6.8 * reduced / Math.pow(1 + 10.2 * reduced, 5.0 / 3),
            NONE,
            clause("(B.2)"));
    double rh = admittance("h", 4.6 * h * reduced / scale, "(B.7)", calc);
    double rb = admittance("b", 4.6 * b * reduced / scale, "(B.8)", calc);
    double resonant =
        calc.step(
            "R2",
            "π²/(2·δ)·SL·Rh·Rb",
            Math.PI * Math.PI / (2 * decrement) * density * rh * rb,
            NONE,
            clause("(B.6)"));
    double crossing =
        calc.step(
            "ν",
            "max(n1·√(R2/(B2 + R2)), 0.08 Hz)",
            Math.max(n * Math.sqrt(resonant / (background + resonant)), 0.08),
            Units.HERTZ,
            clause("(B.5)"));
    double root = Math.sqrt(2 * Math.log(600 * crossing));
    double peak =
        calc.step(
            "kp",
            "max(√(2·ln(ν·600 s)) + 0.6/√(2·ln(ν·600 s)), 3)",
            Math.max(root + 0.6 / root, 3),
            NONE,
            clause("(B.4)"));
    return calc.step(
        "cscd",
        "(1 + 2·kp·Iv·√(B2 + R2))/(1 + 7·Iv)",
        (1 + 2 * peak * turbulence * Math.sqrt(background + resonant)) / (1 + 7 * turbulence),
        NONE,
        clause("(6.1)"));
  }

  private static double admittance(String size, double eta, String reference, Calculation calc) {
    String symbol = "η" + size;
    calc.step(symbol, "4.6·" + size + "·fL/L", eta, NONE, clause(reference));
    return calc.step(
        "R" + size,
        "1/η − (1 − exp(−2·η))/(2·η²)".replace("η", symbol),
        1 / eta + Math.expm1(-2 * eta) / (2 * eta * eta),
        NONE,
        clause(reference));
  }
}
