package org.prumo.us.site;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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

/** The pressures of the directional procedure of ASCE 7-16, chapter 27, part 1. */
final class Pressures implements Gust {
  private static final Attribute<Double> INNER =
      Attribute.between(
              "GCpi",
              Unit.NONE,
              0,
              1,
              "The inner pressure coefficient, with either sign: 0.18 enclosed, 0.55 partly enclosed.")
          .orElse("0.18");
  static final List<Attribute<?>> KEYS = List.of(INNER);

  /** Figure 27.3-1, the leeward wall by L/B. */
  private static final Interpolation LEEWARD = new Interpolation("1 -0.5", "2 -0.3", "4 -0.2");

  /**
   * Roofs across the ridge, by pitch: the windward slope sucked, the same pressed, and the leeward
   * slope, each for h/L of 0.25, 0.5 and 1.
   */
  private static final Interpolation SLOPES =
      new Interpolation(
          "10 -0.7 -0.9 -1.3 -0.18 -0.18 -0.18 -0.3 -0.5 -0.7",
          "15 -0.5 -0.7 -1.0 0 -0.18 -0.18 -0.5 -0.5 -0.6",
          "20 -0.3 -0.4 -0.7 0.2 0 -0.18 -0.6 -0.6 -0.6",
          "25 -0.2 -0.3 -0.5 0.3 0.2 0 -0.6 -0.6 -0.6",
          "30 -0.2 -0.2 -0.3 0.3 0.2 0.2 -0.6 -0.6 -0.6",
          "35 0 -0.2 -0.2 0.4 0.3 0.2 -0.6 -0.6 -0.6",
          "45 0 0 0 0.4 0.4 0.3 -0.6 -0.6 -0.6",
          "60 0 0 0 0.6 0.6 0.6 -0.6 -0.6 -0.6",
          "80 0 0 0 0.8 0.8 0.8 -0.6 -0.6 -0.6");

  /** Low slopes and wind along the ridge, by h/L: up to h/2, h and 2h downwind, and beyond. */
  private static final Interpolation LEVEL =
      new Interpolation("0.5 -0.9 -0.9 -0.5 -0.3", "1 -1.3 -0.7 -0.7 -0.7");

  /** The least net pressure on the walls, 27.1.5. */
  private static final double LEAST = Unit.named("psf").of(16);

  private static final double BAND = 1;

  private final Fields site;
  private final Bluff body;
  private final DoubleUnaryOperator pressure;
  private final double gust;
  private final double top;
  private final double suction;

  Pressures(Fields site, Bluff body, DoubleUnaryOperator pressure, double gust, Calculation calc) {
    this.site = site;
    this.body = body;
    this.pressure = pressure;
    this.gust = gust;
    this.top = pressure.applyAsDouble(body.height());
    double leeward =
        calc.given(
            "Cp",
            LEEWARD.at(body.depth() / body.breadth(), 0),
            Unit.NONE,
            "to leeward, and 0.8 to windward; figure 27.3-1");
    this.suction = -leeward * gust * top;
    calc.remark("The net pressure on the walls is at least 16 psf.");
  }

  @Override
  public double topPressure() {
    return top;
  }

  @Override
  public Map<String, Quantity> structuralFactor() {
    return Map.of("G", Quantity.ratio(gust));
  }

  private double windward(double z) {
    return Math.max(0.8 * gust * pressure.applyAsDouble(z), LEAST - suction);
  }

  @Override
  public List<Zone> drag() {
    return Zone.bands("net", body.height(), BAND, z -> windward(z) + suction);
  }

  /** GCpn is 1.5 to windward and −1 to leeward, 27.3.4. */
  @Override
  public double parapet() {
    return 2.5 * top;
  }

  @Override
  public List<Zone> wall(Wall wall) {
    return switch (wall) {
      case WINDWARD -> Zone.bands("windward", body.height(), BAND, this::windward);
      case LEEWARD -> List.of(Zone.of("leeward", -suction));
      case SIDE -> List.of(Zone.of("side", -0.7 * gust * top));
    };
  }

  @Override
  public List<Zone> roof(Roof roof, boolean pressing) {
    if (roof.kind() == Roof.Kind.OTHER) {
      return List.of();
    }
    double h = body.height();
    double slenderness = h / body.depth();
    if (roof.degrees() >= 10 - 1e-6 && !roof.isSideways()) {
      return List.of(Zone.of("slope", onSlope(roof, pressing)));
    }
    if (pressing) {
      return List.of(Zone.of("roof", -0.18 * gust * top));
    }
    double[] edges = {0, h / 2, h, 2 * h, Zone.END};
    return IntStream.range(0, 4)
        .mapToObj(
            i ->
                Zone.of("roof", LEVEL.at(slenderness, i) * gust * top)
                    .along(edges[i], edges[i + 1]))
        .toList();
  }

  /**
   * Where it is pressed, or is a lone slope to leeward, a roof's net pressure is at least 8 psf.
   */
  private double onSlope(Roof roof, boolean pressing) {
    boolean alone = roof.kind() == Roof.Kind.MONOPITCH;
    double leeward = tabulated(roof, 6);
    if (roof.fall() == Roof.Fall.DOWNWIND) {
      return alone ? Math.min(leeward, -LEAST / 2) : leeward;
    }
    return pressing
        ? Math.max(tabulated(roof, 3), LEAST / 2 + (alone ? 0 : leeward))
        : tabulated(roof, 0);
  }

  private double tabulated(Roof roof, int first) {
    double slenderness = body.height() / body.depth();
    IntToDoubleFunction cp = column -> SLOPES.at(roof.degrees(), first + column);
    return gust
        * top
        * (slenderness <= 0.5
            ? Interpolation.between(
                slenderness, 0.25, cp.applyAsDouble(0), 0.5, cp.applyAsDouble(1))
            : Interpolation.between(slenderness, 0.5, cp.applyAsDouble(1), 1, cp.applyAsDouble(2)));
  }

  @Override
  public List<Double> inner() {
    return List.of(site.get(INNER) * top, -site.get(INNER) * top);
  }

  @Override
  public Friction friction() {
    return Friction.NONE;
  }

  @Override
  public List<String> unchecked() {
    return body.height() > 6 * Math.min(body.breadth(), body.depth())
        ? List.of(
            "The building is more than six times as tall as it is wide, so its response across the wind needs a study (ASCE 7-16, 27.1.2).")
        : List.of();
  }
}
