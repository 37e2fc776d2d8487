package org.prumo.site.shape;

import java.util.stream.Stream;
import org.prumo.model.api.Vector;

/** The extent of some points along the global axes. */
public record Box(Vector least, Vector most) {
  /** The box round at least one point. */
  public static Box around(Stream<Vector> points) {
    return points.map(point -> new Box(point, point)).reduce(Box::with).orElseThrow();
  }

  private Box with(Box other) {
    return new Box(
        new Vector(
            Math.min(least.x(), other.least.x()),
            Math.min(least.y(), other.least.y()),
            Math.min(least.z(), other.least.z())),
        new Vector(
            Math.max(most.x(), other.most.x()),
            Math.max(most.y(), other.most.y()),
            Math.max(most.z(), other.most.z())));
  }

  /** Where it starts along a global axis, taken in either sense. */
  public double from(Vector axis) {
    return Math.min(least.dot(axis), most.dot(axis));
  }

  public double to(Vector axis) {
    return Math.max(least.dot(axis), most.dot(axis));
  }

  public double size(Vector axis) {
    return to(axis) - from(axis);
  }

  public Vector centre() {
    return least.towards(most, 0.5);
  }
}
