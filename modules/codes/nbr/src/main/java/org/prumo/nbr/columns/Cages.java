package org.prumo.nbr.columns;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;

import java.util.Optional;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.spi.ColumnDetailingRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.nbr.nbr6118.Edition;

/** The detailing of columns, 17.3.5.3 and 18.4. A wall is a column too, with 18.5 besides. */
record Cages(Edition edition) implements ColumnDetailingRules {
  private Clause at(String reference) {
    return new Clause(edition.title(), reference);
  }

  @Override
  public double leastThickness() {
    return edition == Edition.OF_2003 ? 0.12 : 0.14;
  }

  @Override
  public double leastArea() {
    return 0.036;
  }

  @Override
  public double leastSteel(Body body, double compression, double steelStress, Calculation calc) {
    calc.given("N", compression, KN, "greatest factored compression");
    calc.given("fyd", steelStress, MPA, "design yield stress");
    calc.given("Ac", body.area(), M2, "area of the concrete");
    return calc.step(
        "As,min",
        "max(0.15·N/fyd; 0.004·Ac)",
        Math.max(0.15 * compression / steelStress, 0.004 * body.area()),
        CM2,
        at("17.3.5.3.1"));
  }

  @Override
  public double mostSteel(Body body, boolean atLap, Calculation calc) {
    return calc.step(
        "As,max",
        "0.08·Ac",
        0.08 * calc.given("Ac", body.area(), M2, "area of the concrete"),
        CM2,
        at("17.3.5.3.2"));
  }

  @Override
  public double leastBar(Body body) {
    return 0.01;
  }

  @Override
  public double largestBar(Body body) {
    return body.thickness() / 8;
  }

  @Override
  public double barSpacing(Body body, Calculation calc) {
    calc.given("b", body.thickness(), M, "least dimension");
    return calc.step(
        "smax", "min(2·b; 0.4 m)", Math.min(2 * body.thickness(), 0.4), M, at("18.4.2.2"));
  }

  @Override
  public double leastTie(double bar) {
    return Math.max(0.005, bar / 4);
  }

  @Override
  public double tieSpacing(Body body, double bar, double tie, Calculation calc) {
    calc.given("Ø", bar, MM, "vertical bars");
    calc.given("b", body.thickness(), M, "least dimension");
    return calc.step(
        "smax",
        "min(0.2 m; b; 12·Ø)",
        Math.min(0.2, Math.min(body.thickness(), 12 * bar)),
        M,
        at("18.4.3"));
  }

  /** 9.5.2.4. */
  @Override
  public Optional<LapTies> lapTies(double bar) {
    return Optional.of(new LapTies(BarRow.area(bar), 0.15));
  }

  @Override
  public double reach(double bar, double tie) {
    return 20 * tie;
  }

  @Override
  public int mostLoose() {
    return 2;
  }

  @Override
  public double tiedRatio() {
    return 0;
  }

  @Override
  public double leastHorizontal(Body body, double vertical, Calculation calc) {
    return calc.step(
        "Ash,min",
        "0.25·Asv",
        0.25 * calc.given("Asv", vertical, CM2_PER_M, "vertical bars"),
        CM2_PER_M,
        at("18.5"));
  }

  @Override
  public double horizontalSpacing(Body body, Calculation calc) {
    return calc.step("smax", "0.2 m", 0.2, M, at("18.4.3"));
  }
}
