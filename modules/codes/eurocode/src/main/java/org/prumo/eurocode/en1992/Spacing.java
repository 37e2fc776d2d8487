package org.prumo.eurocode.en1992;

import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.DetailingRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Where a beam's bars may lie: 7.3.3, 8.2 and 9.2.1. */
final class Spacing implements DetailingRules {
  private static final Attribute<Double> BAR =
      En1992.parameter("k1Gap", "1", 1, 3, "The least gap between bars, times their diameter.");
  private static final Attribute<Double> AGGREGATE =
      Attribute.between("k2Gap", MM, 0, 20, "What that gap adds to the aggregate's size.")
          .orElse("5");
  private static final Attribute<Double> CARRIED =
      En1992.parameter(
          "beta2", "0.25", 0.25, 1, "The share of a span's steel carried to a support.");
  static final List<Attribute<Double>> PARAMETERS = List.of(BAR, AGGREGATE, CARRIED);

  private final Fields values;

  Spacing(Fields values) {
    this.values = values;
  }

  @Override
  public double gapAcross(Grades grades, double bar, Calculation calc) {
    calc.given("Ø", bar, MM, "diameter of the bars");
    double aggregate = calc.given("dg", grades.concrete().aggregate(), MM, "size of the aggregate");
    double k1 = calc.given("k1", values.get(BAR), NONE, "");
    double k2 = calc.given("k2", values.get(AGGREGATE), MM, "");
    return calc.step(
        "smin",
        "max(k1·Ø; dg + k2; 20 mm)",
        Math.max(Math.max(k1 * bar, aggregate + k2), 0.02),
        MM,
        En1992.at("8.2(2)"));
  }

  @Override
  public double gapBetweenLayers(Grades grades, double bar, Calculation calc) {
    return gapAcross(grades, bar, calc);
  }

  @Override
  public double centroidOffset(double h, Calculation calc) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double leastWidth() {
    return 0;
  }

  @Override
  public double leastLink(double bar) {
    return 0;
  }

  @Override
  public double largestLink(double b) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double restraintSpacing(
      Shape shape, Grades grades, double bar, double link, Calculation calc) {
    calc.given("Ø", bar, MM, "diameter of the compression bars");
    return calc.step("smax", "15·Ø", 15 * bar, MM, En1992.at("9.2.1.2(3)"));
  }

  @Override
  public double restraintReach(double link) {
    return 0.15;
  }

  /** It reaches a cracked neutral axis at h/4, at the widest spacing of table 7.3N. */
  @Override
  public Optional<Skin> skin(Shape shape, Grades grades, double cover, Calculation calc) {
    if (shape.h() < 1 - 1e-9) {
      return Optional.empty();
    }
    shape.show(calc);
    double area =
        0.4 * 0.5 * Strengths.fctm(grades, calc) * shape.b() / 2 / Strengths.fyk(grades, calc);
    calc.step("As,skin", "0.4·0.5·fctm·(bw/2)/fyk", area, CM2_PER_M, En1992.at("7.3.3(3)"));
    return Optional.of(new Skin(area, 0.3, 0.75 * shape.h()));
  }

  @Override
  public double shareToSupport(boolean simple, double momentRatio) {
    return values.get(CARRIED);
  }
}
