package org.prumo.slab.forces;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.prumo.model.api.Vector;

/** The plane that best fits a panel's supports as they move. Its sag is measured from there. */
final class Datum {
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
