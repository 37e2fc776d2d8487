package org.prumo.eurocode.site;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.site.api.Bluff;
import org.prumo.site.api.Interpolation;
import org.prumo.site.api.Roof;
import org.prumo.site.api.Zone;

/** The zones of flat, monopitch and duopitch roofs, with cpe,10 as their pressures. */
final class RoofZones {
  /** Wind on the low eaves, by pitch: F, G and H sucked, then pressed. Both forms agree in this. */
  private static final Interpolation RISING =
      new Interpolation(
          "5 -1.7 -1.2 -0.6 0 0 0",
          "15 -0.9 -0.8 -0.3 0.2 0.2 0.2",
          "30 -0.5 -0.5 -0.2 0.7 0.7 0.4",
          "45 0 0 0 0.7 0.7 0.6",
          "60 0.7 0.7 0.7 0.7 0.7 0.7",
          "75 0.8 0.8 0.8 0.8 0.8 0.8");

  /** Table 7.3a, wind on the high eaves: F, G and H. */
  private static final Interpolation MONO_FALLING =
      new Interpolation(
          "5 -2.3 -1.3 -0.8",
          "15 -2.5 -1.3 -0.9",
          "30 -1.1 -0.8 -0.8",
          "45 -0.6 -0.5 -0.7",
          "60 -0.5 -0.5 -0.5");

  /** Table 7.3b: Fup, Flow, G, H and I. */
  private static final Interpolation MONO_SIDEWAYS =
      new Interpolation(
          "5 -2.1 -2.1 -1.8 -0.6 -0.5",
          "15 -2.4 -1.6 -1.9 -0.8 -0.7",
          "30 -2.1 -1.3 -1.5 -1.0 -0.8",
          "45 -1.5 -1.3 -1.4 -1.0 -0.9",
          "60 -1.2 -1.2 -1.2 -1.0 -0.7",
          "75 -1.2 -1.2 -1.2 -1.0 -0.5");

  /** Table 7.4a, the far slope: I and J sucked, then pressed. */
  private static final Interpolation DUO_FALLING =
      new Interpolation(
          "5 -0.6 -0.6 0 0.2",
          "15 -0.4 -1.0 0 0",
          "30 -0.4 -0.5 0 0",
          "45 -0.2 -0.3 0 0",
          "60 -0.2 -0.3 -0.2 -0.3");

  /** Table 7.4b: F, G, H and I. */
  private static final Interpolation DUO_SIDEWAYS =
      new Interpolation(
          "5 -1.6 -1.3 -0.7 -0.6",
          "15 -1.3 -1.3 -0.6 -0.5",
          "30 -1.1 -1.4 -0.8 -0.5",
          "45 -1.1 -1.4 -0.9 -0.5",
          "60 -1.1 -1.2 -0.8 -0.5");

  private final double breadth;
  private final double e;

  private RoofZones(Bluff body) {
    breadth = body.breadth();
    e = Math.min(body.breadth(), 2 * body.height());
  }

  static List<Zone> of(Roof roof, Bluff body, boolean pressing) {
    RoofZones zones = new RoofZones(body);
    return switch (roof.kind()) {
      case FLAT -> zones.fourBands(-1.8, -1.8, -1.2, -0.7, pressing ? 0.2 : -0.2);
      case MONOPITCH -> zones.monopitch(roof, pressing);
      case DUOPITCH -> zones.duopitch(roof, pressing);
      case OTHER -> List.of();
    };
  }

  private List<Zone> monopitch(Roof roof, boolean pressing) {
    if (roof.isSideways()) {
      IntToDoubleFunction cpe = column -> MONO_SIDEWAYS.at(roof.degrees(), column);
      int left = roof.fall() == Roof.Fall.LEFT ? 1 : 0;
      return fourBands(
          cpe.applyAsDouble(left),
          cpe.applyAsDouble(1 - left),
          cpe.applyAsDouble(2),
          cpe.applyAsDouble(3),
          cpe.applyAsDouble(4));
    }
    return roof.fall() == Roof.Fall.UPWIND
        ? threeBands(RISING, roof, pressing ? 3 : 0)
        : threeBands(MONO_FALLING, roof, 0);
  }

  private List<Zone> duopitch(Roof roof, boolean pressing) {
    double pitch = roof.degrees();
    if (roof.isSideways()) {
      double corner = DUO_SIDEWAYS.at(pitch, 0);
      return fourBands(
          corner,
          corner,
          DUO_SIDEWAYS.at(pitch, 1),
          DUO_SIDEWAYS.at(pitch, 2),
          DUO_SIDEWAYS.at(pitch, 3));
    }
    if (roof.fall() == Roof.Fall.UPWIND) {
      return threeBands(RISING, roof, pressing ? 3 : 0);
    }
    int first = pressing ? 2 : 0;
    return List.of(
        Zone.of("J", DUO_FALLING.at(pitch, first + 1)).along(0, roof.ridge() + e / 10),
        Zone.of("I", DUO_FALLING.at(pitch, first)).along(roof.ridge() + e / 10, Zone.END));
  }

  private List<Zone> threeBands(Interpolation table, Roof roof, int first) {
    double corner = table.at(roof.degrees(), first);
    List<Zone> zones = edge(corner, corner, table.at(roof.degrees(), first + 1));
    zones.add(Zone.of("H", table.at(roof.degrees(), first + 2)).along(e / 10, Zone.END));
    return zones;
  }

  private List<Zone> fourBands(
      double left, double right, double middle, double second, double rest) {
    List<Zone> zones = edge(left, right, middle);
    zones.add(Zone.of("H", second).along(e / 10, e / 2));
    zones.add(Zone.of("I", rest).along(e / 2, Zone.END));
    return zones;
  }

  private List<Zone> edge(double left, double right, double middle) {
    return Stream.of(
            Zone.of("F", left).across(0, e / 4),
            Zone.of("G", middle).across(e / 4, breadth - e / 4),
            Zone.of("F", right).across(breadth - e / 4, Zone.END))
        .map(zone -> zone.along(0, e / 10))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
