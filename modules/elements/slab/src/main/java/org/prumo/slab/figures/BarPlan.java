package org.prumo.slab.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.prumo.analysis.api.Plane;
import org.prumo.analysis.api.Plate;
import org.prumo.concrete.api.BarRow;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Node;
import org.prumo.model.api.Surface;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.slab.forces.Head;
import org.prumo.slab.forces.Plan;
import org.prumo.slab.model.Box;
import org.prumo.slab.model.Course;
import org.prumo.slab.model.Steel;
import org.prumo.slab.model.Way;
import org.prumo.slab.steel.Layout;

/**
 * The bars at one face, in plan: each zone as one bar, and a line over the width that it covers.
 */
final class BarPlan {
  private final Layout layout;
  private final List<Head> heads;
  private final boolean top;
  private final Plan plan;
  private final double text;
  private final List<Figure.Shape> shapes = new ArrayList<>();

  BarPlan(Layout layout, List<Head> heads, boolean top) {
    this.layout = layout;
    this.heads = heads;
    this.top = top;
    plan = layout.basis().plan();
    text = Math.min(0.25, Math.max(plan.extent().size(Way.X), plan.extent().size(Way.Y)) / 45);
  }

  Figure drawing() {
    Surface surface = plan.slab().surface();
    line(Figure.Layer.CONCRETE, surface.outline(), true);
    surface.openings().forEach(opening -> line(Figure.Layer.CONCRETE, opening, true));
    plan.plate().posts().stream()
        .filter(post -> !post.outline().isEmpty())
        .forEach(post -> line(Figure.Layer.SUPPORT, post.outline(), true));
    for (Plate.Bearer bearer : plan.plate().bearers()) {
      Coordinate[] inside =
          Plane.polygon(surface)
              .buffer(2 * Node.TOUCH)
              .intersection(Plane.line(bearer.line()))
              .getCoordinates();
      line(
          Figure.Layer.SUPPORT,
          Arrays.stream(inside).map(point -> Plane.vector(point, 0)).toList(),
          false);
    }
    for (Way way : Way.BOTH) {
      List<Steel.Zone> zones = layout.steel().zones(Course.of(top, way));
      for (int i = 0; i < zones.size(); i++) {
        Box box = zones.get(i).box();
        zone(
            zones.get(i),
            zones.subList(0, i).stream().filter(other -> other.box().overlaps(box)).count());
      }
    }
    heads.forEach(this::head);
    return new Figure.Drawing(top ? "Top bars" : "Bottom bars", shapes);
  }

  private void line(Figure.Layer layer, List<Vector> points, boolean closed) {
    if (points.size() > 1) {
      shapes.add(new Figure.Polyline(layer, points.stream().map(BarPlan::point).toList(), closed));
    }
  }

  private static Figure.Point point(Vector place) {
    return new Figure.Point(place.x(), place.y());
  }

  private Vector place(Way way, double along, double across) {
    return plan.global(way == Way.X ? new Vector(along, across, 0) : new Vector(across, along, 0));
  }

  /** Zones that lie over others are drawn aside from them. */
  private void zone(Steel.Zone zone, long under) {
    Way way = zone.course().way();
    Box box = zone.box().within(plan.extent());
    double across =
        box.from(way.other())
            + box.size(way.other()) * (under == 0 ? 0.38 : 0.62 + 0.08 * Math.min(under - 1, 4));
    double along =
        box.from(way) + box.size(way) * (way == Way.X ? 0.3 : 0.72) + (under == 0 ? 0 : 1.5 * text);
    line(
        Figure.Layer.BARS,
        List.of(place(way, box.from(way), across), place(way, box.to(way), across)),
        false);
    line(
        Figure.Layer.DIMENSION,
        List.of(place(way, along, box.from(way.other())), place(way, along, box.to(way.other()))),
        false);
    Vector crossing = place(way, along, across);
    shapes.add(new Figure.Disc(Figure.Layer.BARS, point(crossing), text / 4));
    label(crossing, (under == 0 ? "" : "+") + zone.label());
  }

  private void label(Vector at, String words) {
    shapes.add(
        new Figure.Label(
            Figure.Layer.TEXT,
            new Figure.Point(at.x() + text / 2, at.y() + text / 3),
            words,
            text,
            0));
  }

  private void head(Head head) {
    Vector beside = head.position().plus(new Vector(head.size() / 2, head.size() / 2, 0));
    if (top) {
      layout.steel().studs().stream()
          .filter(studs -> studs.at().equals(head.name()))
          .forEach(
              studs ->
                  label(
                      beside,
                      studs.rails()
                          + " rails of "
                          + studs.rows()
                          + " studs "
                          + BarRow.size(studs.diameter())
                          + "/"
                          + Math.round(Unit.MM.express(studs.spacing()))));
    } else {
      layout.steel().integrity().stream()
          .filter(bars -> bars.at().equals(head.name()))
          .forEach(bars -> label(beside, new BarRow(bars.count(), bars.diameter()) + " each way"));
    }
  }
}
