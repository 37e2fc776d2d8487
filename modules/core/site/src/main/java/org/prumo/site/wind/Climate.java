package org.prumo.site.wind;

import java.util.Map;
import java.util.Objects;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Bluff;
import org.prumo.site.api.Framework;
import org.prumo.site.shape.Building;
import org.prumo.site.shape.Findings;
import org.prumo.site.shape.Heading;
import org.prumo.site.spi.Gust;
import org.prumo.site.spi.WindRules;

/**
 * A code's wind at a site.
 *
 * @param data the code's {@code wind} entry
 * @param ground the level from which heights count
 * @param frequencies the building's, along each axis
 */
record Climate(
    WindRules rules,
    Fields data,
    double ground,
    Map<Heading, Double> frequencies,
    Framework framework,
    Findings findings) {
  /** The wind on a body, whose working and doubts are noted. The name tells it from others. */
  Gust on(String name, Heading heading, double breadth, double depth, double top) {
    Bluff body =
        new Bluff(
            breadth,
            depth,
            top - ground,
            Objects.requireNonNull(frequencies.get(heading.axis())),
            framework);
    if (Math.min(body.height(), Math.min(breadth, depth)) < Building.LEVEL) {
      throw data.error(
          "to the wind along "
              + heading.letter()
              + " the building"
              + name
              + " has no breadth, depth or height above the ground.");
    }
    Gust gust = rules.on(data, body, Calculation.QUIET);
    gust.unchecked().forEach(findings::lack);
    if (heading == heading.axis()) {
      findings.greatest("qp", gust.topPressure(), Unit.KN_PER_M2);
      gust.structuralFactor()
          .forEach(
              (symbol, factor) ->
                  findings.greatest(symbol + heading.letter(), factor.value(), factor.unit()));
      findings.working("Wind along " + heading.letter() + name, calc -> rules.on(data, body, calc));
    }
    return gust;
  }
}
