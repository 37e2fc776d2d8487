package org.prumo.eurocode.columns;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PERCENT;

import java.util.List;
import java.util.Optional;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.spi.ColumnDetailingRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** The detailing of columns, 9.5, and of walls, 9.6. */
final class Cages implements ColumnDetailingRules {
  private static final Attribute<Double> LEAST_BAR =
      Attribute.between("columnBarMin", MM, 6, 20, "The thinnest vertical bar of a column.");
  private static final Attribute<Double> LEAST =
      Attribute.between(
              "columnAsMin",
              NONE,
              0.001,
              0.02,
              "Least vertical steel of a column or a wall, times Ac.")
          .orElse("0.002");
  private static final Attribute<Double> MOST =
      Attribute.between(
              "columnAsMax",
              NONE,
              0.02,
              0.08,
              "Most vertical steel away from laps, times Ac; twice this at laps.")
          .orElse("0.04");
  private static final Attribute<Double> TIES_IN_BARS =
      Attribute.between(
          "tieSpacingBars", NONE, 6, 20, "Greatest spacing of ties, in bar diameters.");
  private static final Attribute<Double> TIES =
      Attribute.between("tieSpacingMax", MM, 100, 400, "Greatest spacing of ties.");

  private final Fields values;

  Cages(Fields values) {
    this.values = values;
  }

  /** The Portuguese spacing of ties is that which Agostinho (2016) quotes. */
  static List<Attribute<Double>> parameters(boolean portuguese) {
    return List.of(
        LEAST_BAR.orElse(portuguese ? "10" : "8"),
        LEAST,
        MOST,
        TIES_IN_BARS.orElse(portuguese ? "14" : "20"),
        TIES.orElse(portuguese ? "300" : "400"));
  }

  @Override
  public double leastSteel(Body body, double compression, double steelStress, Calculation calc) {
    double floor =
        calc.given("ρmin", values.get(LEAST), PERCENT, "least ratio")
            * calc.given("Ac", body.area(), M2, "area of the concrete");
    if (body.wall()) {
      return calc.step("As,min", "ρmin·Ac", floor, CM2, ColumnChapter.at("9.6.2(1)"));
    }
    calc.given("N", compression, KN, "greatest factored compression");
    calc.given("fyd", steelStress, MPA, "design yield stress");
    return calc.step(
        "As,min",
        "max(0.1·N/fyd; ρmin·Ac)",
        Math.max(0.1 * compression / steelStress, floor),
        CM2,
        ColumnChapter.at("(9.12N)"));
  }

  @Override
  public double mostSteel(Body body, boolean atLap, Calculation calc) {
    double ratio =
        calc.given(
            "ρmax",
            values.get(MOST) * (atLap ? 2 : 1),
            PERCENT,
            atLap ? "at laps" : "away from laps");
    return calc.step(
        "As,max",
        "ρmax·Ac",
        ratio * calc.given("Ac", body.area(), M2, "area of the concrete"),
        CM2,
        ColumnChapter.at(body.wall() ? "9.6.2(2)" : "9.5.2(3)"));
  }

  @Override
  public double leastBar(Body body) {
    return body.wall() ? 0 : values.get(LEAST_BAR);
  }

  @Override
  public double barSpacing(Body body, Calculation calc) {
    if (!body.wall()) {
      return Double.POSITIVE_INFINITY;
    }
    calc.given("t", body.thickness(), M, "thickness");
    return calc.step(
        "smax",
        "min(3·t; 0.4 m)",
        Math.min(3 * body.thickness(), 0.4),
        M,
        ColumnChapter.at("9.6.2(3)"));
  }

  @Override
  public double leastTie(double bar) {
    return Math.max(0.006, bar / 4);
  }

  @Override
  public double tieSpacing(Body body, double bar, double tie, Calculation calc) {
    calc.given("Ø", bar, MM, "vertical bars");
    calc.given("b", body.thickness(), M, "least dimension");
    double diameters = calc.given("kØ", values.get(TIES_IN_BARS), NONE, "in bar diameters");
    double most = calc.given("s0", values.get(TIES), M, "in any column");
    return calc.step(
        "scl,tmax",
        "min(kØ·Ø; b; s0)",
        Math.min(diameters * bar, Math.min(body.thickness(), most)),
        M,
        ColumnChapter.at("9.5.3(3)"));
  }

  @Override
  public double endShare() {
    return 0.6;
  }

  /** 8.7.4. */
  @Override
  public Optional<LapTies> lapTies(double bar) {
    return bar < 0.02 - 1e-9 ? Optional.empty() : Optional.of(new LapTies(BarRow.area(bar), 0.15));
  }

  @Override
  public double reach(double bar, double tie) {
    return 0.15;
  }

  @Override
  public int mostLoose() {
    return Integer.MAX_VALUE;
  }

  @Override
  public double tiedRatio() {
    return 0.02;
  }

  @Override
  public double leastHorizontal(Body body, double vertical, Calculation calc) {
    calc.given("Asv", vertical, CM2_PER_M, "vertical bars");
    calc.given("t", body.thickness(), M, "thickness");
    return calc.step(
        "Ash,min",
        "max(0.25·Asv; 0.001·t)",
        Math.max(0.25 * vertical, 0.001 * body.thickness()),
        CM2_PER_M,
        ColumnChapter.at("9.6.3(1)"));
  }

  @Override
  public double horizontalSpacing(Body body, Calculation calc) {
    return calc.step("smax", "0.4 m", 0.4, M, ColumnChapter.at("9.6.3(2)"));
  }
}
