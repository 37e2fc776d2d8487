package org.prumo.eurocode.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Bluff;
import org.prumo.site.api.Interpolation;
import org.prumo.site.api.Roof;
import org.prumo.site.api.Zone;
import org.prumo.site.spi.Gust;

/** The pressures on a building with a rectangular plan, 7.2 and 7.5, for areas of 10 m² or more. */
final class Pressures implements Gust {
  private static final Attribute<Double> INNER_MOST =
      Attribute.between("cpiMost", Unit.NONE, -2, 2, "The greatest inner pressure coefficient.")
          .orElse("0.2");
  private static final Attribute<Double> INNER_LEAST =
      Attribute.between("cpiLeast", Unit.NONE, -2, 2, "The least inner pressure coefficient.")
          .orElse("-0.3");
  private static final Attribute<Double> FRICTION =
      Attribute.between(
              "friction",
              Unit.NONE,
              0,
              0.1,
              "The friction coefficient: 0.01 smooth, 0.02 rough, 0.04 ribbed.")
          .orElse("0.04");
  static final List<Attribute<?>> KEYS = List.of(INNER_MOST, INNER_LEAST, FRICTION);

  /** Table 7.1, by h/d: zones D and E, and then the lack of correlation of 7.2.2(3). */
  private static final Interpolation WALLS =
      new Interpolation("0.25 0.7 -0.3 0.85", "1 0.8 -0.5 0.85", "5 0.8 -0.7 1");

  private static final double STRIP = 3;

  private final Fields site;
  private final WindProfile wind;
  private final Bluff body;
  private final double structural;
  private final double top;
  private final double windward;
  private final double leeward;
  private final double correlation;

  Pressures(Fields site, WindProfile wind, Bluff body, Calculation calc) {
    this.site = site;
    this.wind = wind;
    this.body = body;
    structural = Resonance.structuralFactor(site, wind, body, calc);
    top = wind.peak(body.height(), calc);
    double slenderness = body.height() / calc.given("d", body.depth(), Unit.M, "the depth");
    windward = calc.given("cpe,D", WALLS.at(slenderness, 0), Unit.NONE, "to windward, table 7.1");
    leeward = calc.given("cpe,E", WALLS.at(slenderness, 1), Unit.NONE, "to leeward");
    correlation =
        calc.given(
            "k", WALLS.at(slenderness, 2), Unit.NONE, "for their lack of correlation, on floors");
  }

  @Override
  public double topPressure() {
    return top;
  }

  @Override
  public Map<String, Quantity> structuralFactor() {
    return Map.of("cscd", Quantity.ratio(structural));
  }

  @Override
  public List<Zone> drag() {
    return Stream.concat(windward().stream(), Stream.of(Zone.of("E", -leeward * top)))
        .map(zone -> zone.times(structural * correlation))
        .toList();
  }

  @Override
  public double parapet() {
    return Math.max(1, structural) * (windward - leeward) * top;
  }

  /** Zone D, with the reference heights of figure 7.4. */
  private List<Zone> windward() {
    double b = body.breadth();
    double h = body.height();
    List<Double> heights = new ArrayList<>();
    if (h > b) {
      int strips = (int) Math.ceil(Math.max(0, h - 2 * b) / STRIP - 1e-9);
      heights.add(b);
      IntStream.rangeClosed(1, strips).forEach(i -> heights.add(b + (h - 2 * b) * i / strips));
    }
    List<Zone> zones = new ArrayList<>();
    double from = 0;
    for (double to : heights) {
      zones.add(Zone.of("D", windward * wind.peak(to, Calculation.QUIET)).up(from, to));
      from = to;
    }
    zones.add(Zone.of("D", windward * top).up(from, Zone.END));
    return zones;
  }

  @Override
  public List<Zone> wall(Wall wall) {
    double e = Math.min(body.breadth(), 2 * body.height());
    List<Zone> zones =
        switch (wall) {
          case WINDWARD -> windward();
          case LEEWARD -> List.of(Zone.of("E", leeward * top));
          case SIDE ->
              List.of(
                  Zone.of("A", -1.2 * top).along(0, e / 5),
                  Zone.of("B", -0.8 * top).along(e / 5, e),
                  Zone.of("C", -0.5 * top).along(e, Zone.END));
        };
    return onCladding(zones, 1);
  }

  @Override
  public List<Zone> roof(Roof roof, boolean pressing) {
    return onCladding(RoofZones.of(roof, body, pressing), top);
  }

  /** A purlin or a rail is too small to gain from the building's size. */
  private List<Zone> onCladding(List<Zone> zones, double factor) {
    return zones.stream().map(zone -> zone.times(factor * Math.max(1, structural))).toList();
  }

  @Override
  public List<Double> inner() {
    return List.of(site.get(INNER_MOST) * top, site.get(INNER_LEAST) * top);
  }

  /**
   * It counts when the surfaces along the wind are more than four times those across it, 5.3(4).
   */
  @Override
  public Friction friction() {
    double b = body.breadth();
    double h = body.height();
    return (2 * h + b) * body.depth() > 4 * 2 * b * h
        ? new Friction(Math.min(2 * b, 4 * h), site.get(FRICTION) * top)
        : Friction.NONE;
  }

  @Override
  public List<String> unchecked() {
    List<String> reasons = new ArrayList<>();
    if (body.height() > WindProfile.HIGHEST) {
      reasons.add("EN 1991-1-4 holds up to 200 m, and the building is taller.");
    }
    if (body.height() > 6 * Math.min(body.breadth(), body.depth())) {
      reasons.add(
          "The building is more than six times as tall as it is wide, so vortex shedding needs a study (EN 1991-1-4, annex E).");
    }
    return reasons;
  }
}
