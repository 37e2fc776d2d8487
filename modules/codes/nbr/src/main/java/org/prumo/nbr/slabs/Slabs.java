package org.prumo.nbr.slabs;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.SlabRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.nbr.nbr6118.Edition;

/** Least sizes, 13.2.4; least steel, 19.3.3.2; and spacing, 20.1. Every slab counts as a floor. */
record Slabs(Edition edition) implements SlabRules {
  private Clause at(String reference) {
    return new Clause(edition.title(), reference);
  }

  @Override
  public Clause clause() {
    return at("13.2.4, 19.3.3.2, 20.1");
  }

  @Override
  public double leastThickness(Carried carried) {
    boolean old = edition == Edition.OF_2003;
    return switch (carried) {
      case ON_LINES -> old ? 0.07 : 0.08;
      case CANTILEVER -> old ? 0.07 : 0.10;
      case ON_COLUMNS -> 0.16;
    };
  }

  @Override
  public double cantileverFactor(double h) {
    return edition == Edition.OF_2003 ? 1 : Math.max(1, 1.95 - 5 * h);
  }

  @Override
  public double leastSteel(Duty duty, Shape strip, double asBeam, double main, Calculation calc) {
    Clause clause = at("table 19.1");
    if (duty == Duty.TWO_WAY) {
      return calc.step("As,pos", "0.67·As,beam", 0.67 * asBeam, CM2, clause);
    }
    if (duty != Duty.SECONDARY) {
      return asBeam;
    }
    calc.given("As,main", main, CM2, "the main steel, in a metre");
    return calc.step(
        "As,sec",
        "max(0.2·As,main; 0.9 cm²; 0.5·As,beam)",
        Math.max(Math.max(0.2 * main, CM2.of(0.9)), asBeam / 2),
        CM2,
        clause);
  }

  @Override
  public double greatestSpacing(Duty duty, double h, Calculation calc) {
    calc.given("h", h, M, "overall depth");
    return duty == Duty.SECONDARY
        ? calc.step("smax", "330 mm", 0.33, MM, at("20.1"))
        : calc.step("smax", "min(2·h; 200 mm)", Math.min(2 * h, 0.2), MM, at("20.1"));
  }

  @Override
  public double largestBar(double h) {
    return h / 8;
  }

  @Override
  public List<Check> ribs(double h, double topping, double width, double spacing) {
    Clause clause = at("13.2.4.2");
    List<Check> checks = new ArrayList<>();
    checks.add(SlabRules.proportion("Width of ribs", clause, 0.05, width, "Widen the ribs."));
    checks.add(
        SlabRules.proportion(
            "Topping",
            clause,
            Math.max((spacing - width) / 15, edition == Edition.OF_2003 ? 0.03 : 0.04),
            topping,
            "Thicken the topping."));
    if (spacing > 0.65 + 1e-9) {
      checks.add(
          Check.unchecked(
              "Spacing of ribs",
              "With ribs more than 0.65 m apart the topping needs a check in bending, and the ribs may need links. Bring them closer, or model them as beams."));
    }
    return checks;
  }
}
