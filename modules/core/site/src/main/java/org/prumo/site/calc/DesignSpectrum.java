package org.prumo.site.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.prumo.site.spi.Earthquake;
import org.prumo.site.spi.SeismicRules;

/** {@code prumo calc spectrum}. */
@ServiceProvider(service = Calculator.class)
public final class DesignSpectrum implements Calculator {
  private static final Attribute<Double> PERIOD =
      Attribute.nonNegative("T", Unit.SECOND, "The period.");
  private static final Keys KEYS = new Keys(SiteKeys::spectrum, SiteKeys::earthquake);

  @Override
  public Schema schema() {
    return Schema.of(
            "spectrum",
            "The design acceleration of the earthquake at a period, reduced for ductility.",
            PERIOD)
        .and(KEYS.all());
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    List<String> notes = new ArrayList<>();
    Optional<List<Earthquake>> found =
        KEYS.read(keys, code, notes)
            .flatMap(site -> code.rules(SeismicRules.class).map(rules -> rules.earthquakes(site)));
    if (found.isEmpty()) {
      return Keys.lacking("Spectrum", "The code has no rules on earthquake.");
    }
    List<Earthquake> quakes = found.get();
    if (quakes.size() != 1) {
      notes.add(
          quakes.isEmpty()
              ? "At this site the code asks for no seismic design."
              : "Sd is the greater of the two earthquakes'.");
    }
    double greatest =
        quakes.stream()
            .mapToDouble(quake -> quake.acceleration(keys.get(PERIOD), calc))
            .max()
            .orElse(0);
    return new Outcome(Map.of("Sd", new Quantity(greatest, Unit.M_PER_S2)), List.of(), notes);
  }
}
