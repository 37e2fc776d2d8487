package org.prumo.slab.classic;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;

/**
 * A rectangle that is supported all round and uniformly loaded, by Johansen's reduced spans. Corner
 * levers are left out. The edges' hogging resistances are sizes.
 *
 * @param mx the sagging resistance of the bars along x
 */
public record YieldLines(
    double lx, double ly, double mx, double my, double mx1, double mx2, double my1, double my2) {
  private static final Clause JOHANSEN = new Clause("Johansen", "");

  /** The load at collapse. */
  public double load(Calculation calc) {
    calc.given("lx", lx, Unit.M, "span along x");
    calc.given("ly", ly, Unit.M, "span along y");
    calc.given("mx", mx, Unit.KNM_PER_M, "sagging resistance");
    calc.given("my", my, Unit.KNM_PER_M, "sagging resistance");
    calc.given("mx1", mx1, Unit.KNM_PER_M, "hogging resistance");
    calc.given("mx2", mx2, Unit.KNM_PER_M, "hogging resistance");
    calc.given("my1", my1, Unit.KNM_PER_M, "hogging resistance");
    calc.given("my2", my2, Unit.KNM_PER_M, "hogging resistance");
    double alongX =
        calc.step(
            "lxr",
            "2·lx/(√(1 + mx1/mx) + √(1 + mx2/mx))",
            2 * lx / (Math.sqrt(1 + mx1 / mx) + Math.sqrt(1 + mx2 / mx)),
            Unit.M,
            JOHANSEN);
    double alongY =
        calc.step(
            "lyr",
            "2·ly/(√((my + my1)/mx) + √((my + my2)/mx))",
            2 * ly / (Math.sqrt((my + my1) / mx) + Math.sqrt((my + my2) / mx)),
            Unit.M,
            JOHANSEN);
    double shorter = calc.step("a", "min(lxr; lyr)", Math.min(alongX, alongY), Unit.M, Clause.NONE);
    double ratio =
        calc.step(
            "r", "a/max(lxr; lyr)", shorter / Math.max(alongX, alongY), Unit.NONE, Clause.NONE);
    double term = shorter * (Math.sqrt(3 + ratio * ratio) - ratio);
    return calc.step(
        "p", "24·mx/(a·(√(3 + r²) − r))²", 24 * mx / (term * term), Unit.KN_PER_M2, JOHANSEN);
  }
}
