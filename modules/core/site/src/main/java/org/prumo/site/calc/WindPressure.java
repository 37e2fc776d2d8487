package org.prumo.site.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;
import org.prumo.site.api.SiteKeys;
import org.prumo.site.spi.WindRules;

/** {@code prumo calc wind-pressure}. */
@ServiceProvider(service = Calculator.class)
public final class WindPressure implements Calculator {
  private static final Attribute<Double> Z =
      Attribute.nonNegative("z", Unit.M, "The height above the ground.");
  private static final Keys KEYS = new Keys(SiteKeys::pressure, SiteKeys::wind);

  @Override
  public Schema schema() {
    return Schema.of("wind-pressure", "The peak velocity pressure of the wind at a height.", Z)
        .and(KEYS.all());
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    List<String> notes = new ArrayList<>();
    return KEYS.read(keys, code, notes)
        .flatMap(
            site ->
                code.rules(WindRules.class).map(rules -> rules.pressure(site, keys.get(Z), calc)))
        .map(
            pressure ->
                Double.isNaN(pressure)
                    ? Keys.lacking("Wind", "The height lies above the range of the code's profile.")
                    : new Outcome(
                        Map.of("qp", new Quantity(pressure, Unit.KN_PER_M2)), List.of(), notes))
        .orElseGet(() -> Keys.lacking("Wind", "The code has no rules on wind."));
  }
}
