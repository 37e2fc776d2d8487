package org.prumo.us.slabs;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.SlabRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;

/**
 * One-way and two-way slabs, chapters 7 and 8. Deflections are calculated, so no least depth
 * applies.
 */
final class Slabs implements SlabRules {
  private static final double INCH = SlabChapter.INCH;

  @Override
  public Clause clause() {
    return SlabChapter.at("7.6.1, 7.7.2, 8.6.1, 8.7.2, 24.4.3");
  }

  @Override
  public double leastThickness(Carried carried) {
    return 0;
  }

  @Override
  public double leastSteel(Duty duty, Shape strip, double asBeam, double main, Calculation calc) {
    if (strip.isFlanged() && strip.flangeOnTop()) {
      return asBeam;
    }
    double area = calc.given("Ag", strip.area(), M2, "concrete, in a metre");
    return calc.step(
        "As,min", "0.0018·Ag", 0.0018 * area, CM2, SlabChapter.at("7.6.1.1, 8.6.1.1, 24.4.3.2"));
  }

  @Override
  public double greatestSpacing(Duty duty, double h, Calculation calc) {
    double times =
        switch (duty) {
          case SECONDARY -> 5;
          case ONE_WAY -> 3;
          case TWO_WAY, HOGGING -> 2;
        };
    calc.given("h", h, M, "overall depth");
    calc.given("n", times, NONE, "for these bars");
    return calc.step("smax", "min(n·h; 457 mm)", Math.min(times * h, 18 * INCH), MM, clause());
  }

  @Override
  public List<Check> ribs(double h, double topping, double width, double spacing) {
    Clause clause = SlabChapter.at("8.8, 9.8");
    return List.of(
        SlabRules.proportion("Width of ribs", clause, 0.1, width, "Widen the ribs."),
        SlabRules.proportion("Depth of ribs", clause, h - topping, 3.5 * width, "Widen the ribs."),
        SlabRules.proportion(
            "Spacing of ribs",
            clause,
            spacing - width,
            30 * INCH,
            "Bring the ribs closer, or model them as beams."),
        SlabRules.proportion(
            "Topping",
            clause,
            Math.max((spacing - width) / 12, 0.05),
            topping,
            "Thicken the topping."));
  }
}
