package org.prumo.site.wind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Load;
import org.prumo.model.api.Vector;
import org.prumo.site.api.Roof;
import org.prumo.site.api.SiteKeys;
import org.prumo.site.api.Zone;
import org.prumo.site.panel.Polygon;
import org.prumo.site.shape.Box;
import org.prumo.site.shape.Heading;
import org.prumo.site.spi.Gust;

/** The wind from one side, as pressures on cladding. */
final class PanelWind {
  /** A piece of a sheet that has one outer pressure. */
  private record Piece(Cladding.Sheet sheet, Polygon patch, double pressure) {}

  private final Climate climate;
  private final Heading heading;
  private final Map<Cladding, Gust> gusts = new LinkedHashMap<>();
  private final boolean walls;

  /** Without {@code walls}, the floors carry those and only roofs are loaded here. */
  PanelWind(List<Cladding> blocks, Heading heading, Climate climate, boolean walls) {
    this.climate = climate;
    this.heading = heading;
    this.walls = walls;
    for (Cladding block : blocks) {
      Box box = block.box();
      String name = block.name().isEmpty() ? " in its cladding" : " in block " + block.name();
      gusts.put(
          block,
          climate.on(
              name,
              heading,
              box.size(heading.across()),
              box.size(heading.along()),
              box.most().z()));
    }
  }

  /** The outer pressures on the walls, and friction. */
  List<Load> walls() {
    List<Load> loads = new ArrayList<>(bear(wallPieces()));
    gusts.forEach(
        (block, gust) -> {
          for (Cladding.Sheet sheet : block.sheets()) {
            if (walls
                && gust.friction().stress() > 0
                && Math.abs(sheet.outward().dot(heading.along())) < 0.5) {
              double from = block.box().from(heading.along()) + gust.friction().from();
              loads.addAll(
                  sheet
                      .spanning()
                      .bear(
                          sheet.panel().outline().beyond(heading.along(), from),
                          heading.along().times(gust.friction().stress())));
            }
          }
        });
    return loads;
  }

  /** The different ways in which the roofs may be loaded: each slope pressed, or sucked. */
  List<List<Load>> roofs() {
    Set<List<Piece>> ways = new LinkedHashSet<>();
    for (boolean upwind : new boolean[] {false, true}) {
      ways.add(roofPieces(upwind, false));
      ways.add(roofPieces(upwind, true));
    }
    return ways.stream().map(PanelWind::bear).toList();
  }

  /** The loads of each inner pressure. */
  List<List<Load>> inner() {
    int count = gusts.values().stream().mapToInt(gust -> gust.inner().size()).min().orElse(0);
    List<List<Load>> ways = new ArrayList<>();
    for (int way = 0; way < count; way++) {
      List<Piece> pieces = new ArrayList<>();
      for (Map.Entry<Cladding, Gust> block : gusts.entrySet()) {
        for (Cladding.Sheet sheet : block.getKey().sheets()) {
          if (walls || !sheet.isWall()) {
            pieces.add(
                new Piece(sheet, sheet.panel().outline(), -block.getValue().inner().get(way)));
          }
        }
      }
      ways.add(bear(pieces));
    }
    return ways;
  }

  /** The zones of outer pressure, with the roofs at their greatest suction. */
  List<Figure.Facet> facets() {
    return Stream.concat(wallPieces().stream(), roofPieces(false, false).stream())
        .map(
            piece ->
                new Figure.Facet(
                    piece.patch().corners(),
                    Collections.nCopies(piece.patch().corners().size(), piece.pressure())))
        .toList();
  }

  private List<Piece> wallPieces() {
    List<Piece> pieces = new ArrayList<>();
    gusts.forEach(
        (block, gust) ->
            block.sheets().stream()
                .filter(sheet -> walls && sheet.isWall())
                .forEach(sheet -> pieces.addAll(cut(block, sheet, gust.wall(side(sheet))))));
    return pieces;
  }

  private Gust.Wall side(Cladding.Sheet wall) {
    if (wall.heading().axis() != heading.axis()) {
      return Gust.Wall.SIDE;
    }
    return wall.heading() == heading ? Gust.Wall.LEEWARD : Gust.Wall.WINDWARD;
  }

  private List<Piece> roofPieces(boolean upwindPressed, boolean downwindPressed) {
    List<Piece> pieces = new ArrayList<>();
    gusts.forEach(
        (block, gust) -> {
          for (Cladding.Sheet sheet : block.sheets()) {
            if (!sheet.isWall()) {
              Roof roof = block.roof(sheet, heading);
              boolean pressing =
                  roof.fall() == Roof.Fall.DOWNWIND ? downwindPressed : upwindPressed;
              pieces.addAll(cut(block, sheet, zones(gust, roof, pressing)));
            }
          }
        });
    return pieces;
  }

  private List<Zone> zones(Gust gust, Roof roof, boolean pressing) {
    Fields data = climate.data();
    if (data.has(SiteKeys.ROOF_LEAST) || data.has(SiteKeys.ROOF_MOST)) {
      return List.of(
          Zone.of(
              "roof",
              data.get(pressing ? SiteKeys.ROOF_MOST : SiteKeys.ROOF_LEAST) * gust.topPressure()));
    }
    List<Zone> zones = gust.roof(roof, pressing);
    if (zones.isEmpty()) {
      climate
          .findings()
          .lack(
              "There are no pressure coefficients here for this form of roof under "
                  + climate.findings().code()
                  + ". Give roofLeast and roofMost in its wind entry, or put each simple roof in a block of its own.");
    }
    return zones;
  }

  private List<Piece> cut(Cladding block, Cladding.Sheet sheet, List<Zone> zones) {
    List<Piece> pieces = new ArrayList<>();
    for (Zone zone : zones) {
      Polygon patch =
          within(
              sheet.panel().outline(),
              heading.along(),
              block.box().from(heading.along()),
              zone.along());
      patch = within(patch, heading.across(), block.box().from(heading.across()), zone.across());
      patch = within(patch, Vector.Z, climate.ground(), zone.up());
      if (!patch.isEmpty()) {
        pieces.add(new Piece(sheet, patch, zone.pressure()));
      }
    }
    return pieces;
  }

  /** A surface that lies on the border between two zones belongs to the later one alone. */
  private static Polygon within(Polygon patch, Vector axis, double origin, Zone.Reach reach) {
    return patch.between(axis, origin + reach.from() - 1e-7, origin + reach.to() - 1e-7);
  }

  private static List<Load> bear(List<Piece> pieces) {
    return pieces.stream()
        .filter(piece -> piece.pressure() != 0)
        .flatMap(
            piece ->
                piece
                    .sheet()
                    .spanning()
                    .bear(piece.patch(), piece.sheet().outward().times(-piece.pressure()))
                    .stream())
        .toList();
  }
}
