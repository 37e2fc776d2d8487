package org.prumo.slab.forces;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.prumo.model.api.Vector;

/** The plane that best fits a panel's supports as they move. Its sag is measured from there. */
final class Datum {
  /**
   * A spot lies between two supports if their chord passes within this share of the nearest's
   * distance.
   */
  private static final double BETWEEN = 0.35;

  private final Plan plan;
  private final List<Integer> supports;
  private final Vector centre;
  private final double xx;
  private final double yy;
  private final double xy;

  Datum(Plan plan, List<Integer> supports) {
    this.plan = plan;
    this.supports = supports;
    centre =
        supports.stream()
            .map(plan::place)
            .reduce(Vector.ZERO, Vector::plus)
            .times(1.0 / supports.size());
    // Supports in one line leave the plane level across it.
    double slack = 1e-3 * sum(arm -> arm.dot(arm)) + 1e-6;
    xx = sum(arm -> arm.x() * arm.x()) + slack;
    yy = sum(arm -> arm.y() * arm.y()) + slack;
    xy = sum(arm -> arm.x() * arm.y());
  }

  private double sum(ToDoubleFunction<Vector> term) {
    return supports.stream()
        .mapToDouble(spot -> term.applyAsDouble(plan.place(spot).minus(centre)))
        .sum();
  }

  List<Integer> supports() {
    return supports;
  }

  /** From a spot to the nearest support. */
  double nearest(int spot) {
    return supports.stream()
        .mapToDouble(support -> plan.place(support).distance(plan.place(spot)))
        .min()
        .orElseThrow();
  }

  /** The shortest way from a support, through a spot, to another; empty if the spot overhangs. */
  Optional<Double> span(int spot) {
    Vector place = plan.place(spot);
    double slack = BETWEEN * nearest(spot);
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < supports.size(); i++) {
      Vector near = plan.place(supports.get(i)).minus(place);
      for (int j = 0; j < i; j++) {
        Vector far = plan.place(supports.get(j)).minus(place);
        if (near.dot(far) < 0 && Math.abs(near.cross(far).z()) <= slack * near.distance(far)) {
          shortest = Math.min(shortest, near.length() + far.length());
        }
      }
    }
    return Optional.of(shortest).filter(Double::isFinite);
  }

  /** The plane's height over a spot, given that of each support. */
  double at(int spot, IntToDoubleFunction heights) {
    Vector arm = plan.place(spot).minus(centre);
    double determinant = xx * yy - xy * xy;
    double alongX = (yy * arm.x() - xy * arm.y()) / determinant;
    double alongY = (xx * arm.y() - xy * arm.x()) / determinant;
    double height = 0;
    for (int support : supports) {
      Vector place = plan.place(support);
      height +=
          heights.applyAsDouble(support)
              * (1.0 / supports.size()
                  + alongX * (place.x() - centre.x())
                  + alongY * (place.y() - centre.y()));
    }
    return height;
  }
}
