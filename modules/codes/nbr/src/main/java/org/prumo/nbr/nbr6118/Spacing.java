package org.prumo.nbr.nbr6118;

import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.PERCENT;

import java.util.List;
import java.util.Optional;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.DetailingRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Where a beam's bars may lie: sections 13, 17 and 18. */
final class Spacing implements DetailingRules {
  private static final Attribute<Double> CENTROID =
      Nbr6118.parameter(
          "centroidOffset",
          "0.1",
          0.01,
          0.1,
          "How far the bars' centroid may lie from their outer layer, times h.");
  private static final Attribute<Double> WIDTH =
      Attribute.between(
              "leastWidth", M, 0.1, 0.5, "The narrowest beam; 0.1 only in exceptional cases.")
          .orElse("0.12");
  static final List<Attribute<Double>> PARAMETERS = List.of(CENTROID, WIDTH);

  private final Edition edition;
  private final Fields values;

  Spacing(Edition edition, Fields values) {
    this.edition = edition;
    this.values = values;
  }

  private static double gap(Grades grades, double bar, double share, Calculation calc) {
    calc.given("Ø", bar, MM, "diameter of the bars");
    double aggregate =
        calc.given("dmax", grades.concrete().aggregate(), MM, "size of the aggregate");
    return Math.max(0.02, Math.max(bar, share * aggregate));
  }

  @Override
  public double gapAcross(Grades grades, double bar, Calculation calc) {
    return calc.step(
        "ah", "max(20 mm; Ø; 1.2·dmax)", gap(grades, bar, 1.2, calc), MM, edition.at("18.3.2.2"));
  }

  @Override
  public double gapBetweenLayers(Grades grades, double bar, Calculation calc) {
    return calc.step(
        "av", "max(20 mm; Ø; 0.5·dmax)", gap(grades, bar, 0.5, calc), MM, edition.at("18.3.2.2"));
  }

  @Override
  public double centroidOffset(double h, Calculation calc) {
    calc.given("h", h, M, "overall depth");
    double share = calc.given("kcg", values.get(CENTROID), PERCENT, "");
    return calc.step("amax", "kcg·h", share * h, MM, edition.at("17.2.4.1"));
  }

  @Override
  public double leastWidth() {
    return values.get(WIDTH);
  }

  @Override
  public double leastLink(double bar) {
    return 0.005;
  }

  @Override
  public double largestLink(double b) {
    return b / 10;
  }

  @Override
  public double restraintSpacing(
      Shape shape, Grades grades, double bar, double link, Calculation calc) {
    shape.show(calc);
    calc.given("Ø", bar, MM, "diameter of the compression bars");
    return calc.step(
        "smax",
        "min(0.2 m; bw; h; 12·Ø)",
        Math.min(Math.min(0.2, 12 * bar), Math.min(shape.b(), shape.h())),
        MM,
        edition.at("18.4.3"));
  }

  @Override
  public double restraintReach(double link) {
    return 20 * link;
  }

  /** The limit of d/3 on the spacing is taken with d = 0.9·h. */
  @Override
  public Optional<Skin> skin(Shape shape, Grades grades, double cover, Calculation calc) {
    if (shape.h() <= 0.6 + 1e-9) {
      return Optional.empty();
    }
    shape.show(calc);
    boolean capped = 0.001 * shape.b() > edition.mostSkinSteel();
    double area =
        calc.step(
            "As,skin",
            capped ? "5 cm²/m" : "0.001·bw",
            Math.min(0.001 * shape.b(), edition.mostSkinSteel()),
            CM2_PER_M,
            edition.at("17.3.5.2.3"));
    return Optional.of(new Skin(area, Math.min(0.2, 0.3 * shape.h()), shape.h()));
  }

  @Override
  public double shareToSupport(boolean simple, double momentRatio) {
    return momentRatio <= 0.5 ? 1.0 / 3 : 0.25;
  }
}
