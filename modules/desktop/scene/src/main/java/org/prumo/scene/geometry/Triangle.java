package org.prumo.scene.geometry;

import org.prumo.model.api.Vector;

/** Three points, in either order of turning. */
public record Triangle(Vector a, Vector b, Vector c) {

  /** A normal as long as twice the area. */
  public Vector normal() {
    return b.minus(a).cross(c.minus(a));
  }

  /** How far along a line it is met, ahead or behind; infinite if it is missed. */
  public double hit(Vector origin, Vector direction) {
    Vector normal = normal();
    double distance = a.minus(origin).dot(normal) / direction.dot(normal);
    return Double.isFinite(distance) && holds(origin.plus(direction.times(distance)))
        ? distance
        : Double.POSITIVE_INFINITY;
  }

  /** Whether a point of its plane lies in it, or on its edge. */
  boolean holds(Vector point) {
    Vector normal = normal();
    double slack = -1e-9 * normal.dot(normal);
    return new Triangle(a, b, point).normal().dot(normal) >= slack
        && new Triangle(b, c, point).normal().dot(normal) >= slack
        && new Triangle(c, a, point).normal().dot(normal) >= slack;
  }
}
