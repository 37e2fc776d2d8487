package org.prumo.site.wind;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Model;
import org.prumo.model.api.Vector;
import org.prumo.site.api.Roof;
import org.prumo.site.panel.Panel;
import org.prumo.site.panel.Spanning;
import org.prumo.site.shape.Box;
import org.prumo.site.shape.Building;
import org.prumo.site.shape.Heading;

/** The cladding panels of one block of a building, sorted into walls and roofs. */
final class Cladding {
  /** A plane steeper than 75° is a wall, and one within 5° of level is flat. */
  private static final double WALL = Math.cos(Math.toRadians(75));

  private static final double FLAT = Math.toRadians(5) - 1e-4;

  /** The cosine of the angle within which a plane counts as square to an axis. */
  private static final double ALIGNED = Math.cos(Math.toRadians(15));

  /** A panel, with the unit vector that points out of the building. */
  record Sheet(Panel panel, Spanning spanning, Vector outward) {
    boolean isWall() {
      return Math.abs(outward.z()) < WALL;
    }

    double pitch() {
      return Math.acos(Math.min(1, outward.z()));
    }

    boolean isSloping() {
      return !isWall() && pitch() >= FLAT;
    }

    /** The axis nearest to the way that it faces, or falls. */
    Heading heading() {
      return Stream.of(Heading.values())
          .max(Comparator.comparingDouble(each -> each.along().dot(outward)))
          .orElseThrow();
    }

    boolean isSkew() {
      return (isWall() || isSloping())
          && heading().along().dot(outward) < ALIGNED * Math.hypot(outward.x(), outward.y());
    }
  }

  private final String name;
  private final List<Sheet> sheets;
  private final Box box;
  private final Roof.Kind kind;

  private Cladding(String name, List<Panel> panels, Model model) {
    this.name = name;
    this.box = Box.around(panels.stream().flatMap(panel -> panel.outline().corners().stream()));
    List<Panel> all = cladding(model).toList();
    this.sheets =
        panels.stream()
            .map(
                panel ->
                    new Sheet(panel, new Spanning(panel, model), outward(panel, all, box.centre())))
            .toList();
    this.kind = kind(sheets.stream().filter(Sheet::isSloping).toList());
  }

  static List<Cladding> blocks(Model model) {
    Map<String, List<Panel>> blocks =
        cladding(model)
            .collect(Collectors.groupingBy(Panel::block, LinkedHashMap::new, Collectors.toList()));
    return blocks.entrySet().stream()
        .map(each -> new Cladding(each.getKey(), each.getValue(), model))
        .toList();
  }

  private static Stream<Panel> cladding(Model model) {
    return model.elements().values().stream()
        .filter(Panel.class::isInstance)
        .map(Panel.class::cast)
        .filter(Panel::cladding);
  }

  /** A roof faces up. From a wall, the way in crosses an odd number of other panels. */
  private static Vector outward(Panel panel, List<Panel> all, Vector middle) {
    Vector normal = panel.outline().areaVector().unit();
    double sense;
    if (panel.facing().isPresent()) {
      sense = panel.facing().get().dot(normal);
    } else if (Math.abs(normal.z()) >= WALL) {
      sense = normal.z();
    } else {
      // off the centre, so that the ray misses the seams between panels
      Vector from =
          panel
              .outline()
              .centre()
              .towards(panel.outline().corners().get(0), 0.0137)
              .towards(panel.outline().corners().get(1), 0.0291);
      sense = crossings(from, normal.times(-1), all) % 2 - crossings(from, normal, all) % 2;
      if (sense == 0) {
        sense = from.minus(middle).dot(normal);
      }
      if (Math.abs(sense) < Building.LEVEL) {
        throw new InputException(
            "panel "
                + panel.id()
                + " encloses nothing, so its outside is unknown. Give its facing.");
      }
    }
    return normal.times(Math.signum(sense));
  }

  private static int crossings(Vector from, Vector way, List<Panel> panels) {
    int count = 0;
    for (Panel panel : panels) {
      Vector normal = panel.outline().areaVector().unit();
      double reach = panel.outline().centre().minus(from).dot(normal) / way.dot(normal);
      if (Double.isFinite(reach)
          && reach > 2 * Building.LEVEL
          && panel.outline().holds(from.plus(way.times(reach)), 0)) {
        count++;
      }
    }
    return count;
  }

  /** A monopitch roof is one slope, and a duopitch roof two that rise to one ridge. */
  private static Roof.Kind kind(List<Sheet> slopes) {
    if (slopes.isEmpty()) {
      return Roof.Kind.FLAT;
    }
    if (slopes.stream().map(each -> each.heading().axis()).distinct().count() > 1) {
      return Roof.Kind.OTHER;
    }
    Vector ridge = highest(slopes);
    boolean concave =
        slopes.stream()
            .allMatch(
                slope ->
                    slope.panel().outline().centre().minus(ridge).dot(slope.heading().along()) > 0
                        && Math.abs(
                                ridge.minus(slope.panel().outline().centre()).dot(slope.outward()))
                            < 0.25);
    if (!concave) {
      return Roof.Kind.OTHER;
    }
    return slopes.stream().map(Sheet::heading).distinct().count() == 1
        ? Roof.Kind.MONOPITCH
        : Roof.Kind.DUOPITCH;
  }

  private static Vector highest(List<Sheet> slopes) {
    return slopes.stream()
        .flatMap(slope -> slope.panel().outline().corners().stream())
        .max(Comparator.comparingDouble(Vector::z))
        .orElseThrow();
  }

  /** Empty for the panels that name no block. */
  String name() {
    return name;
  }

  List<Sheet> sheets() {
    return sheets;
  }

  Box box() {
    return box;
  }

  Roof roof(Sheet sheet, Heading wind) {
    if (!sheet.isSloping()) {
      return new Roof(Roof.Kind.FLAT, Roof.Fall.UPWIND, 0, 0);
    }
    Roof.Fall fall;
    if (sheet.heading().axis() == wind.axis()) {
      fall = sheet.heading() == wind ? Roof.Fall.DOWNWIND : Roof.Fall.UPWIND;
    } else {
      fall = sheet.heading().along().dot(wind.across()) < 0 ? Roof.Fall.LEFT : Roof.Fall.RIGHT;
    }
    Vector ridge = highest(sheets.stream().filter(Sheet::isSloping).toList());
    return new Roof(kind, fall, sheet.pitch(), ridge.dot(wind.along()) - box.from(wind.along()));
  }
}
