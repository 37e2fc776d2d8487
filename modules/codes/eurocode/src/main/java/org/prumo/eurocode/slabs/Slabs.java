package org.prumo.eurocode.slabs;

import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;

import java.util.List;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.SlabRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;

/**
 * Solid slabs, 9.3, and ribbed ones, 5.3.1. The spacings are those for areas of greatest moment.
 */
final class Slabs implements SlabRules {
  @Override
  public Clause clause() {
    return SlabChapter.at("9.3.1.1");
  }

  @Override
  public double leastThickness(Carried carried) {
    return 0;
  }

  @Override
  public double leastSteel(Duty duty, Shape strip, double asBeam, double main, Calculation calc) {
    if (duty != Duty.SECONDARY) {
      return asBeam;
    }
    calc.given("As,main", main, CM2_PER_M, "the main steel");
    return calc.step("As,sec", "0.2·As,main", 0.2 * main, CM2_PER_M, SlabChapter.at("9.3.1.1(2)"));
  }

  @Override
  public double greatestSpacing(Duty duty, double h, Calculation calc) {
    Clause clause = SlabChapter.at("9.3.1.1(3)");
    calc.given("h", h, M, "overall depth");
    return duty == Duty.SECONDARY
        ? calc.step("smax", "min(3·h; 400 mm)", Math.min(3 * h, 0.4), MM, clause)
        : calc.step("smax", "min(2·h; 250 mm)", Math.min(2 * h, 0.25), MM, clause);
  }

  @Override
  public List<Check> ribs(double h, double topping, double width, double spacing) {
    Clause clause = SlabChapter.at("5.3.1(6)");
    return List.of(
        SlabRules.proportion(
            "Spacing of ribs",
            clause,
            spacing,
            1.5,
            "Bring the ribs closer, or model them as beams."),
        SlabRules.proportion("Depth of ribs", clause, h - topping, 4 * width, "Widen the ribs."),
        SlabRules.proportion(
            "Topping",
            clause,
            Math.max((spacing - width) / 10, 0.05),
            topping,
            "Thicken the topping."));
  }
}
