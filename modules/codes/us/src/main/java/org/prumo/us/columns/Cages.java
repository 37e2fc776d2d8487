package org.prumo.us.columns;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PERCENT;

import org.prumo.concrete.spi.ColumnDetailingRules;
import org.prumo.design.api.Calculation;

/** The detailing of tied columns, chapter 10 and 25.7.2, and of walls, chapter 11. */
final class Cages implements ColumnDetailingRules {
  private static final double INCH = ColumnChapter.INCH;
  private static final double NO_10 = 1.27 * INCH;

  /** A wall takes the least steel of 11.6.2, as if its shear were high. */
  @Override
  public double leastSteel(Body body, double compression, double steelStress, Calculation calc) {
    double area = calc.given("Ag", body.area(), M2, "area of the concrete");
    return body.wall()
        ? calc.step("As,min", "0.0025·Ag", 0.0025 * area, CM2, ColumnChapter.at("11.6.2"))
        : calc.step("As,min", "0.01·Ag", 0.01 * area, CM2, ColumnChapter.at("10.6.1.1"));
  }

  @Override
  public double mostSteel(Body body, boolean atLap, Calculation calc) {
    return calc.step(
        "As,max",
        "0.08·Ag",
        0.08 * calc.given("Ag", body.area(), M2, "area of the concrete"),
        CM2,
        ColumnChapter.at("10.6.1.1"));
  }

  @Override
  public double leastBar(Body body) {
    return 0;
  }

  @Override
  public double leastGap(double bar) {
    return 1.5 * Math.max(INCH, bar);
  }

  @Override
  public double barSpacing(Body body, Calculation calc) {
    return body.wall() ? wallSpacing(body, 3, "11.7.2.1", calc) : Double.POSITIVE_INFINITY;
  }

  private static double wallSpacing(Body body, int parts, String clause, Calculation calc) {
    calc.given("t", body.thickness(), M, "thickness");
    calc.given("lw", body.breadth(), M, "length of the wall");
    return calc.step(
        "smax",
        "min(3·t; 0.457 m; lw/" + parts + ")",
        Math.min(Math.min(3 * body.thickness(), 18 * INCH), body.breadth() / parts),
        M,
        ColumnChapter.at(clause));
  }

  @Override
  public double leastTie(double bar) {
    return bar <= NO_10 + 1e-4 ? 0.0095 : 0.0127;
  }

  @Override
  public double tieSpacing(Body body, double bar, double tie, Calculation calc) {
    calc.given("db", bar, MM, "vertical bars");
    calc.given("dt", tie, MM, "ties");
    calc.given("b", body.thickness(), M, "least dimension");
    return calc.step(
        "smax",
        "min(16·db; 48·dt; b)",
        Math.min(16 * bar, Math.min(48 * tie, body.thickness())),
        M,
        ColumnChapter.at("25.7.2.1"));
  }

  @Override
  public double reach(double bar, double tie) {
    return 6 * INCH + bar;
  }

  @Override
  public int mostLoose() {
    return 1;
  }

  @Override
  public double tiedRatio() {
    return 0.01;
  }

  @Override
  public double leastHorizontal(Body body, double vertical, Calculation calc) {
    return calc.step(
        "Ash,min",
        "0.0025·t",
        0.0025 * calc.given("t", body.thickness(), M, "thickness"),
        CM2_PER_M,
        ColumnChapter.at("11.6.2"));
  }

  @Override
  public double verticalForShear(Body body, double height, double horizontal, Calculation calc) {
    double thickness = calc.given("t", body.thickness(), M, "thickness");
    double ratio = calc.given("ρt", horizontal / thickness, PERCENT, "what strength asks for");
    double aspect = calc.given("hw/lw", height / body.breadth(), NONE, "height over length");
    double raised = 0.0025 + 0.5 * Math.max(0, 2.5 - aspect) * (ratio - 0.0025);
    return calc.step(
        "Asv,min",
        "min(0.0025 + 0.5·max(2.5 − hw/lw; 0)·(ρt − 0.0025); ρt)·t",
        Math.max(0, Math.min(raised, ratio)) * thickness,
        CM2_PER_M,
        ColumnChapter.at("11.6.2"));
  }

  @Override
  public double horizontalSpacing(Body body, Calculation calc) {
    return wallSpacing(body, 5, "11.7.3.1", calc);
  }
}
