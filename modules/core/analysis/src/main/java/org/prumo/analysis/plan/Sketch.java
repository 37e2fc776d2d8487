package org.prumo.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.prumo.analysis.api.Plane;
import org.prumo.model.api.Line;
import org.prumo.model.api.Surface;
import org.prumo.model.api.Vector;

/**
 * All that decides how a floor is cut, brought down to z = 0, so that floors which are alike are
 * equal.
 *
 * @param bearers beams, walls and line supports, which part panels
 * @param posts columns and point supports
 * @param lines other lines that need joints, such as those under loads
 * @param marks other points that need joints
 */
public record Sketch(
    List<Shape> shapes,
    List<Line> bearers,
    List<Vector> posts,
    List<Line> lines,
    List<Vector> marks) {

  /** One surface. */
  public record Shape(
      List<Vector> outline,
      List<List<Vector>> openings,
      double angle,
      double depth,
      Optional<Double> spacing) {

    public static Shape of(Surface surface) {
      return new Shape(
          flat(surface.outline()),
          surface.openings().stream().map(Sketch::flat).toList(),
          surface.angle(),
          surface.makeup().depth(),
          surface.spacing());
    }

    public Polygon polygon() {
      return Plane.polygon(outline, openings);
    }

    List<Line> sides() {
      List<Line> sides = new ArrayList<>();
      Stream.concat(Stream.of(outline), openings.stream())
          .forEach(
              ring -> {
                for (int i = 0; i < ring.size(); i++) {
                  sides.add(new Line(ring.get(i), ring.get((i + 1) % ring.size())));
                }
              });
      return sides;
    }
  }

  public static Vector flat(Vector point) {
    return new Vector(point.x(), point.y(), 0);
  }

  public static Line flat(Line line) {
    return new Line(flat(line.from()), flat(line.to()));
  }

  public static List<Vector> flat(List<Vector> points) {
    return points.stream().map(Sketch::flat).toList();
  }
}
