package org.prumo.nbr.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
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

/** The pressures on a building with a rectangular plan, by NBR 6123:1988, section 6. */
final class Pressures implements Gust {
  private static final Attribute<Double> DRAG =
      Attribute.between(
              "Ca",
              Unit.NONE,
              0.5,
              3,
              "The drag coefficient for floors, from figure 4 or 5; the walls' coefficients of table 4 if left out.")
          .optional();
  private static final Attribute<Double> DYNAMIC =
      Attribute.between(
              "dynamicFactor",
              Unit.NONE,
              1,
              3,
              "The dynamic response of section 9 over the static one; needed when the period is over 1 s.")
          .optional();
  static final Attribute<Double> ECCENTRICITY =
      Attribute.between(
              "eccentricity",
              Unit.NONE,
              0,
              0.5,
              "Of the drag on floors, over the breadth: 0.075, or 0.15 among tall neighbours.")
          .orElse("0.075");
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
              "The friction coefficient: 0.01 smooth, 0.02 corrugated, 0.04 ribbed.")
          .orElse("0.04");
  static final List<Attribute<?>> KEYS =
      List.of(DRAG, DYNAMIC, ECCENTRICITY, INNER_MOST, INNER_LEAST, FRICTION);

  /**
   * Table 4, for h/b up to 1/2, 3/2 and 6, by a/b. Windward, leeward, and the first and second
   * zones of the sides: with the wind along the long side, and then across it.
   */
  private static final List<Interpolation> WALLS =
      List.of(
          new Interpolation(
              "1.5 0.7 -0.4 -0.8 -0.5 0.7 -0.4 -0.8 -0.4",
              "2 0.7 -0.3 -0.8 -0.4 0.7 -0.5 -0.9 -0.5"),
          new Interpolation(
              "1.5 0.7 -0.5 -0.9 -0.5 0.7 -0.5 -0.9 -0.5",
              "2 0.7 -0.3 -0.9 -0.4 0.7 -0.6 -0.9 -0.5"),
          new Interpolation(
              "1.5 0.8 -0.6 -1.0 -0.6 0.8 -0.6 -1.0 -0.6",
              "2 0.8 -0.3 -1.0 -0.5 0.8 -0.6 -1.0 -0.6"));

  /** Table 5, likewise, by pitch: EF and GH across the ridge, EG and FH along it. */
  private static final List<Interpolation> ROOFS =
      List.of(
          new Interpolation(
              "0 -0.8 -0.4 -0.8 -0.4",
              "5 -0.9 -0.4 -0.8 -0.4",
              "10 -1.2 -0.4 -0.8 -0.6",
              "15 -1.0 -0.4 -0.8 -0.6",
              "20 -0.4 -0.4 -0.7 -0.6",
              "30 0 -0.4 -0.7 -0.6",
              "45 0.3 -0.5 -0.7 -0.6",
              "60 0.7 -0.6 -0.7 -0.6"),
          new Interpolation(
              "0 -0.8 -0.6 -1.0 -0.6",
              "5 -0.9 -0.6 -0.9 -0.6",
              "10 -1.1 -0.6 -0.8 -0.6",
              "15 -1.0 -0.6 -0.8 -0.6",
              "20 -0.7 -0.5 -0.8 -0.6",
              "30 -0.2 -0.5 -0.8 -0.8",
              "45 0.2 -0.5 -0.8 -0.8",
              "60 0.6 -0.5 -0.8 -0.8"),
          new Interpolation(
              "0 -0.8 -0.6 -0.9 -0.7",
              "5 -0.8 -0.6 -0.8 -0.8",
              "20 -0.8 -0.6 -0.8 -0.8",
              "30 -1.0 -0.5 -0.8 -0.7",
              "40 -0.2 -0.5 -0.8 -0.7",
              "50 0.2 -0.5 -0.8 -0.7",
              "60 0.5 -0.5 -0.8 -0.7"));

  private static final double BAND = 1;

  private final Fields site;
  private final Bluff body;
  private final DoubleUnaryOperator pressure;
  private final double top;
  private final double longer;
  private final double shorter;
  private final boolean lengthwise;
  private final int block;
  private final double drag;

  Pressures(Fields site, Bluff body, DoubleUnaryOperator profile, Calculation calc) {
    this.site = site;
    this.body = body;
    double dynamic =
        site.find(DYNAMIC)
            .map(
                own ->
                    calc.given(
                        "kdyn", own, Unit.NONE, "the engineer's factor for the dynamic response"))
            .orElse(1.0);
    this.pressure = z -> dynamic * profile.applyAsDouble(z);
    this.top = pressure.applyAsDouble(body.height());
    this.longer = Math.max(body.breadth(), body.depth());
    this.shorter = Math.min(body.breadth(), body.depth());
    this.lengthwise = body.depth() > body.breadth();
    double slenderness = body.height() / shorter;
    this.block = slenderness <= 0.5 ? 0 : slenderness <= 1.5 ? 1 : 2;
    this.drag =
        calc.given(
            "Ca",
            site.find(DRAG).orElse(onWall(0) - onWall(1)),
            Unit.NONE,
            site.has(DRAG) ? "as typed" : "windward less leeward, table 4");
  }

  private double onWall(int column) {
    return WALLS.get(block).at(longer / shorter, column + (lengthwise ? 0 : 4));
  }

  @Override
  public double topPressure() {
    return top;
  }

  @Override
  public Map<String, Quantity> structuralFactor() {
    return Map.of();
  }

  @Override
  public List<Zone> drag() {
    return bands("drag", drag);
  }

  @Override
  public double parapet() {
    return drag * top;
  }

  private List<Zone> bands(String name, double coefficient) {
    return Zone.bands(name, body.height(), BAND, z -> coefficient * pressure.applyAsDouble(z));
  }

  @Override
  public List<Zone> wall(Wall wall) {
    return switch (wall) {
      case WINDWARD -> bands("windward", onWall(0));
      case LEEWARD -> bands("leeward", onWall(1));
      case SIDE ->
          lengthwise
              ? thirds(onWall(2), onWall(3))
              : split(Math.min(shorter / 2, 2 * body.height()), onWall(2), onWall(3));
    };
  }

  private List<Zone> split(double at, double first, double second) {
    return List.of(
        Zone.of("1", first * top).along(0, at), Zone.of("2", second * top).along(at, Zone.END));
  }

  /**
   * Along the wind: a first zone, a second up to the middle, and a third that fades if it is long.
   */
  private List<Zone> thirds(double first, double second) {
    double half = body.depth() / 2;
    double edge =
        Math.min(Math.min(Math.max(body.breadth() / 3, body.depth() / 4), 2 * body.height()), half);
    double third = Interpolation.between(body.depth() / body.breadth(), 1, second, 2, -0.2);
    return List.of(
        Zone.of("1", first * top).along(0, edge),
        Zone.of("2", second * top).along(edge, half),
        Zone.of("3", third * top).along(half, Zone.END));
  }

  @Override
  public List<Zone> roof(Roof roof, boolean pressing) {
    boolean flat = roof.kind() == Roof.Kind.FLAT;
    if ((!flat && roof.kind() != Roof.Kind.DUOPITCH) || roof.degrees() > 60) {
      return List.of();
    }
    IntToDoubleFunction ce = column -> ROOFS.get(block).at(roof.degrees(), column);
    if (flat ? lengthwise : roof.isSideways()) {
      return thirds(ce.applyAsDouble(2), ce.applyAsDouble(3));
    }
    return split(flat ? body.depth() / 2 : roof.ridge(), ce.applyAsDouble(0), ce.applyAsDouble(1));
  }

  @Override
  public List<Double> inner() {
    return List.of(site.get(INNER_MOST) * top, site.get(INNER_LEAST) * top);
  }

  @Override
  public Friction friction() {
    return new Friction(4 * Math.min(body.height(), body.breadth()), site.get(FRICTION) * top);
  }

  @Override
  public List<String> unchecked() {
    List<String> reasons = new ArrayList<>();
    if (body.height() > 6 * shorter && !site.has(DRAG)) {
      reasons.add(
          "The building is more than six times as tall as it is wide, beyond table 4 of NBR 6123. Give Ca in its wind entry.");
    }
    if (body.frequency() < 1 && !site.has(DYNAMIC)) {
      reasons.add(
          "The building's period is over 1 s, so NBR 6123 asks for the dynamic response of its section 9, which is read from charts. Give dynamicFactor in its wind entry.");
    }
    return reasons;
  }
}
