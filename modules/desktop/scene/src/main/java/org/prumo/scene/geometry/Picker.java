package org.prumo.scene.geometry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.prumo.model.api.Solid;
import org.prumo.model.api.Vector;

/** Finds the element under the pointer. */
public final class Picker {
  /** The pointer itself, then a few pixels around it, since thin members are hard to hit. */
  private static final int[][] TRIES = {
    {0, 0}, {2, 0}, {-2, 0}, {0, 2}, {0, -2}, {4, 0}, {-4, 0}, {0, 4}, {0, -4}
  };

  private Picker() {}

  /** The id of the nearest of some named solids. */
  public static Optional<String> pick(
      Map<String, List<Solid>> solids, Camera camera, Camera.Pixel at) {
    return Stream.of(TRIES)
        .flatMap(
            by ->
                nearest(
                    solids,
                    camera.under(new Camera.Pixel(at.x() + by[0], at.y() + by[1])),
                    camera.forward())
                    .stream())
        .findFirst();
  }

  /** Whether a line comes within a ball that holds the solid, which spares most of the work. */
  private static boolean isNear(Solid solid, Vector origin, Vector direction) {
    Vector first = solid.base().get(0);
    double reach =
        solid.sweep().length() + solid.base().stream().mapToDouble(first::distance).max().orElse(0);
    return first.minus(origin).cross(direction).length() <= reach;
  }

  private static Optional<String> nearest(
      Map<String, List<Solid>> solids, Vector origin, Vector direction) {
    Optional<String> found = Optional.empty();
    double nearest = Double.POSITIVE_INFINITY;
    for (Map.Entry<String, List<Solid>> element : solids.entrySet()) {
      double distance =
          element.getValue().stream()
              .filter(solid -> isNear(solid, origin, direction))
              .flatMap(solid -> Prism.faces(solid).stream())
              .mapToDouble(face -> face.hit(origin, direction))
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      if (distance < nearest) {
        nearest = distance;
        found = Optional.of(element.getKey());
      }
    }
    return found;
  }
}
