package org.prumo.design.api;

import java.util.LinkedHashMap;
import java.util.Map;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;

/**
 * The materials that something uses: a volume of concrete, masses of rebar and steel, an area of
 * formwork.
 */
public record Takeoff(double concrete, double rebar, double steel, double formwork) {
  public static final Takeoff NONE = new Takeoff(0, 0, 0, 0);

  public Takeoff plus(Takeoff other) {
    return new Takeoff(
        concrete + other.concrete,
        rebar + other.rebar,
        steel + other.steel,
        formwork + other.formwork);
  }

  /** The four, under their names in JSON. */
  public Map<String, Quantity> byName() {
    Map<String, Quantity> all = new LinkedHashMap<>();
    all.put("concrete", new Quantity(concrete, Unit.M3));
    all.put("rebar", new Quantity(rebar, Unit.KG));
    all.put("steel", new Quantity(steel, Unit.KG));
    all.put("formwork", new Quantity(formwork, Unit.M2));
    return all;
  }
}
