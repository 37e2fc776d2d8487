package org.prumo.site.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Bluff;
import org.prumo.site.api.Framework;
import org.prumo.site.api.SiteKeys;
import org.prumo.site.api.Units;
import org.prumo.site.spi.WindRules;

/** {@code prumo calc wind-structural-factor}. */
@ServiceProvider(service = Calculator.class)
public final class StructuralFactor implements Calculator {
  private static final Attribute<Double> B =
      Attribute.positive("b", Unit.M, "The breadth, across the wind.");
  private static final Attribute<Double> H = Attribute.positive("h", Unit.M, "The height.");
  private static final Attribute<Double> D =
      Attribute.positive(
              "d", Unit.M, "The depth along the wind, which only us uses; b if left out.")
          .optional();
  private static final Attribute<Double> FREQUENCY =
      Attribute.between(
          "frequency", Units.HERTZ, 0.01, 1000, "The first frequency along the wind.");
  private static final Attribute<String> FRAME =
      Attribute.choice(
              "frame",
              List.of("concrete", "steel", "mixed"),
              "The material, which gives the damping if that is left out.")
          .orElse("concrete");
  private static final Keys KEYS =
      new Keys(
          keys -> Stream.concat(keys.pressure().stream(), keys.gust().stream()).toList(),
          SiteKeys::wind);

  @Override
  public Schema schema() {
    return Schema.of(
            "wind-structural-factor",
            "The factor on wind for a building's size and resonance.",
            B,
            H,
            D,
            FREQUENCY,
            FRAME)
        .and(KEYS.all());
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    List<String> notes = new ArrayList<>();
    Bluff body =
        new Bluff(
            keys.get(B),
            keys.find(D).orElse(keys.get(B)),
            keys.get(H),
            keys.get(FREQUENCY),
            Framework.valueOf(keys.get(FRAME).toUpperCase(Locale.ROOT)));
    return KEYS.read(keys, code, notes)
        .flatMap(site -> code.rules(WindRules.class).map(rules -> rules.on(site, body, calc)))
        .filter(gust -> !gust.structuralFactor().isEmpty())
        .map(
            gust ->
                new Outcome(
                    gust.structuralFactor(),
                    gust.unchecked().stream()
                        .map(reason -> Check.unchecked("Wind", reason))
                        .toList(),
                    notes))
        .orElseGet(
            () -> Keys.lacking("Structural factor", "The code has no such factor in closed form."));
  }
}
