package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PER_MILLE;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Ageing;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.spi.ConcreteRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Material;
import org.prumo.model.api.Schema;

/** The calculator {@code rc-creep}. */
@ServiceProvider(service = Calculator.class)
public final class CreepCalculator implements Calculator {
  private static final Attribute<Double> H0 =
      Attribute.between(
          "h0", M, 0.02, 10, "The notional size: twice the area over the perimeter that dries.");
  private static final Attribute<String> CEMENT =
      Attribute.choice(
              "cement",
              List.of("slow", "normal", "rapid"),
              "How fast the cement hardens, for codes that ask.")
          .orElse("normal");

  @Override
  public Schema schema() {
    return Schema.of(
        "rc-creep",
        "The final creep coefficient and shrinkage strain.",
        Keys.FCK,
        Keys.RH,
        H0,
        Keys.T0,
        CEMENT);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Material.Concrete usual = Material.Concrete.of(keys.get(Keys.FCK));
    Grades grades =
        new Grades(
            new Material.Concrete(
                usual.id(),
                usual.fck(),
                usual.aggregate(),
                usual.rock(),
                keys.get(CEMENT),
                usual.given()),
            Material.Rebar.of(Keys.USUAL_FYK));
    Ageing ageing = new Ageing(keys.get(Keys.RH), keys.get(Keys.T0));
    double size = keys.get(H0);
    return Sheet.fill(
        code,
        grades,
        List.of(),
        sheet -> {
          ConcreteRules rules = sheet.rules(ConcreteRules.class);
          sheet.dropNotesOnBars();
          double creep = sheet.value("creep", rules.creep(grades, size, ageing, calc), NONE);
          double shrinkage =
              sheet.value("shrinkage", rules.shrinkage(grades, size, ageing, calc), PER_MILLE);
          if (Double.isNaN(creep + shrinkage)) {
            sheet.unchecked(
                "Creep and shrinkage",
                "These conditions lie outside the range of the code's rule.");
          }
        });
  }
}
