package org.prumo.slab.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.prumo.analysis.api.Plane;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Node;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;
import org.prumo.model.api.Surface;
import org.prumo.model.api.Vector;

/** Reads a slab's outline, its openings and its edges. */
final class Outlines {
  static final Attribute<String> NODES =
      Attribute.references("nodes", "nodes", "Its corners, in order, all at one level.");
  private static final Attribute<String> ALONG =
      Attribute.references("nodes", "nodes", "Corners of the slab that follow one another.");
  private static final Attribute<String> JOINT =
      Attribute.choice(
          "joint",
          List.of("continuous", "hinged", "free"),
          "What passes to whatever lies along it: all, no moment, or nothing.");

  static final List<Schema> SCHEMAS =
      List.of(
          Schema.of("opening", "A hole, wholly inside the slab.", NODES),
          Schema.of("edge", "Sides that are not continuous.", ALONG, JOINT));

  /** Sides within this angle of each other, or of square, lie the same way. */
  private static final double SAME_WAY = 2e-3;

  private Outlines() {}

  /** A ring of nodes, which may repeat the first at the end. */
  static List<Vector> ring(Fields fields, Scope scope) {
    List<Node> nodes = new ArrayList<>(scope.path(fields, NODES));
    if (nodes.get(0).position().distance(nodes.get(nodes.size() - 1).position())
        <= 2 * Node.TOUCH) {
      nodes.remove(nodes.size() - 1);
    }
    if (nodes.size() < 3) {
      throw fields.error(NODES, "name at least three corners.");
    }
    for (Node node : nodes) {
      if (Math.abs(node.position().z() - nodes.get(0).position().z()) > Node.TOUCH / 2) {
        throw fields.error(
            NODES,
            node.id() + " is not at the level of " + nodes.get(0).id() + ". A slab must be level.");
      }
    }
    List<Vector> corners = nodes.stream().map(Node::position).toList();
    Polygon plan = Plane.polygon(corners, List.of());
    if (!plan.isValid() || plan.getArea() < 5 * Node.TOUCH * plan.getLength()) {
      throw fields.error(
          NODES, "these sides cross each other, or close in no area. Name the corners in order.");
    }
    return corners;
  }

  static List<List<Vector>> openings(Fields slab, Scope scope, List<Vector> outline) {
    List<List<Vector>> openings = new ArrayList<>();
    for (Fields opening : slab.children("opening")) {
      List<Vector> ring = ring(opening, scope);
      openings.add(ring);
      if (Math.abs(ring.get(0).z() - outline.get(0).z()) > Node.TOUCH) {
        throw opening.error(NODES, "the opening is not at the slab's level.");
      }
      if (!Plane.polygon(outline, openings).isValid()) {
        throw opening.error(
            NODES,
            "an opening must lie inside the slab, clear of its edges and of other openings. At an edge, shape the outline round it.");
      }
    }
    return openings;
  }

  static List<Surface.Edge> edges(Fields slab, Scope scope, List<Vector> outline) {
    List<Surface.Edge> edges =
        new ArrayList<>(Collections.nCopies(outline.size(), Surface.Edge.CONTINUOUS));
    for (Fields edge : slab.children("edge")) {
      List<Node> path = scope.path(edge, ALONG);
      for (int i = 1; i < path.size(); i++) {
        int from = outline.indexOf(path.get(i - 1).position());
        int to = outline.indexOf(path.get(i).position());
        boolean forward = to == (from + 1) % outline.size();
        if (from < 0 || to < 0 || !(forward || from == (to + 1) % outline.size())) {
          throw edge.error(
              ALONG,
              path.get(i - 1).id() + " to " + path.get(i).id() + " is not a side of the slab.");
        }
        edges.set(
            forward ? from : to, Surface.Edge.valueOf(edge.get(JOINT).toUpperCase(Locale.ROOT)));
      }
    }
    return edges;
  }

  /** The way that most of the outline runs, along or across, within 45° of global X. */
  static double angle(List<Vector> outline) {
    List<Vector> sides =
        IntStream.range(0, outline.size())
            .mapToObj(i -> outline.get((i + 1) % outline.size()).minus(outline.get(i)))
            .toList();
    List<Double> angles =
        sides.stream()
            .sorted(Comparator.comparingDouble(Vector::length).reversed())
            .map(side -> Math.IEEEremainder(Math.atan2(side.y(), side.x()), Math.PI / 2))
            .toList();
    double best = 0;
    for (double angle : angles) {
      best =
          lengthAlong(sides, angle) > lengthAlong(sides, best) + Node.TOUCH
                  || isSharper(sides, angle, best)
              ? angle
              : best;
    }
    return best;
  }

  /** Whether a side's own angle is all but global X, which would leave the grid a little askew. */
  private static boolean isSharper(List<Vector> sides, double angle, double best) {
    return best == 0
        && Math.abs(angle) < SAME_WAY
        && sides.stream().noneMatch(side -> side.x() * side.y() == 0);
  }

  private static double lengthAlong(List<Vector> sides, double angle) {
    return sides.stream()
        .filter(
            side ->
                Math.abs(Math.IEEEremainder(Math.atan2(side.y(), side.x()) - angle, Math.PI / 2))
                    < SAME_WAY)
        .mapToDouble(Vector::length)
        .sum();
  }
}
