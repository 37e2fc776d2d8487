package org.prumo.scene.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Line;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Solid;
import org.prumo.model.api.Vector;
import org.prumo.model.api.Words;

/** The solids that stand for things. */
final class Shapes {
  private static final double PLACEHOLDER_RADIUS = 0.06;

  private Shapes() {}

  /** Each element's solids, by id. One whose module is absent is a thin rod through its nodes. */
  static Map<String, List<Solid>> of(Model model) {
    Map<String, List<Solid>> all = new LinkedHashMap<>();
    model.elements().forEach((id, element) -> all.put(id, element.solids()));
    for (Entry entry : model.absent()) {
      List<Vector> points =
          Words.split(entry.text("nodes").orElse("")).stream()
              .map(model.nodes()::get)
              .filter(Objects::nonNull)
              .map(Node::position)
              .toList();
      List<Solid> rods =
          IntStream.range(1, points.size())
              .mapToObj(i -> new Line(points.get(i - 1), points.get(i)))
              .filter(line -> line.length() > 0)
              .map(line -> rod(line, PLACEHOLDER_RADIUS))
              .toList();
      if (!rods.isEmpty()) {
        entry.text("id").ifPresent(id -> all.putIfAbsent(id.strip(), rods));
      }
    }
    return all;
  }

  /** A square rod, whose corners lie at a radius from a line. */
  static Solid rod(Line line, double radius) {
    Vector sweep = line.to().minus(line.from());
    return new Solid(ring(line.from(), sweep, radius, 4), sweep);
  }

  /** A regular polygon about an axis. */
  static List<Vector> ring(Vector centre, Vector axis, double radius, int sides) {
    Axes axes = Axes.along(axis, 0);
    return IntStream.range(0, sides)
        .mapToDouble(i -> 2 * Math.PI * (i + 0.5) / sides)
        .mapToObj(
            angle ->
                centre.plus(
                    axes.toGlobal(new Vector(0, Math.cos(angle), Math.sin(angle)).times(radius))))
        .toList();
  }
}
