package org.prumo.us.aci318;

import static org.prumo.model.api.Unit.MM;

import java.util.Optional;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.DetailingRules;
import org.prumo.design.api.Calculation;

/** Where a beam's bars may lie: 9.7 and 25.2. */
final class Spacing implements DetailingRules {
  @Override
  public double gapAcross(Grades grades, double bar, Calculation calc) {
    calc.given("db", bar, MM, "diameter of the bars");
    double aggregate =
        calc.given("dagg", grades.concrete().aggregate(), MM, "size of the aggregate");
    return calc.step(
        "smin",
        "max(25.4 mm; db; 4·dagg/3)",
        Math.max(Aci318.INCH, Math.max(bar, 4 * aggregate / 3)),
        MM,
        Aci318.at("25.2.1"));
  }

  @Override
  public double gapBetweenLayers(Grades grades, double bar, Calculation calc) {
    return calc.given("sv,min", Aci318.INCH, MM, "between layers, 25.2.2");
  }

  @Override
  public double centroidOffset(double h, Calculation calc) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double leastWidth() {
    return 0;
  }

  /** No. 3 round bars up to No. 10, and No. 4 round thicker ones. */
  @Override
  public double leastLink(double bar) {
    return bar <= 0.0323 ? 0.0095 : 0.0127;
  }

  @Override
  public double largestLink(double b) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double restraintSpacing(
      Shape shape, Grades grades, double bar, double link, Calculation calc) {
    shape.show(calc);
    calc.given("db", bar, MM, "diameter of the compression bars");
    calc.given("dt", link, MM, "diameter of the links");
    return calc.step(
        "smax",
        "min(16·db; 48·dt; bw; h)",
        Math.min(Math.min(16 * bar, 48 * link), Math.min(shape.b(), shape.h())),
        MM,
        Aci318.at("9.7.6.4.3"));
  }

  @Override
  public double restraintReach(double link) {
    return 6 * Aci318.INCH;
  }

  @Override
  public Optional<Skin> skin(Shape shape, Grades grades, double cover, Calculation calc) {
    if (shape.h() <= 36 * Aci318.INCH + 1e-9) {
      return Optional.empty();
    }
    return Optional.of(new Skin(0, Cracking.greatestSpacing(grades, cover, calc), shape.h() / 2));
  }

  @Override
  public double shareToSupport(boolean simple, double momentRatio) {
    return simple ? 1.0 / 3 : 0.25;
  }
}
