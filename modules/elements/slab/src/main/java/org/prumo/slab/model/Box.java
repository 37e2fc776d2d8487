package org.prumo.slab.model;

import java.util.List;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;

/** A rectangle in a slab's own axes, measured from its first node. Its bounds may be infinite. */
public record Box(double x1, double x2, double y1, double y2) {
  public static final Box EVERYWHERE =
      new Box(
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY);

  /** Bounds that are nearer than this are the same. */
  private static final double SLACK = 2 * Node.TOUCH;

  public static Box around(List<Vector> points) {
    Box box =
        new Box(
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY);
    for (Vector point : points) {
      box = box.union(new Box(point.x(), point.x(), point.y(), point.y()));
    }
    return box;
  }

  public double from(Way way) {
    return way == Way.X ? x1 : y1;
  }

  public double to(Way way) {
    return way == Way.X ? x2 : y2;
  }

  public double size(Way way) {
    return to(way) - from(way);
  }

  public double middle(Way way) {
    return (from(way) + to(way)) / 2;
  }

  /** This with other bounds one way. */
  public Box with(Way way, double from, double to) {
    return way == Way.X ? new Box(from, to, y1, y2) : new Box(x1, x2, from, to);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(x1, other.x1),
        Math.max(x2, other.x2),
        Math.min(y1, other.y1),
        Math.max(y2, other.y2));
  }

  public Box within(Box other) {
    return new Box(
        Math.max(x1, other.x1),
        Math.min(x2, other.x2),
        Math.max(y1, other.y1),
        Math.min(y2, other.y2));
  }

  public boolean covers(Box other) {
    return x1 <= other.x1 + SLACK
        && x2 >= other.x2 - SLACK
        && y1 <= other.y1 + SLACK
        && y2 >= other.y2 - SLACK;
  }

  /** Whether they share more than an edge. */
  public boolean overlaps(Box other) {
    return x1 < other.x2 - SLACK
        && x2 > other.x1 + SLACK
        && y1 < other.y2 - SLACK
        && y2 > other.y1 + SLACK;
  }

  /** A point on the edge between two boxes is in one of them. */
  public boolean holds(Vector point) {
    return point.x() >= x1 && point.x() < x2 && point.y() >= y1 && point.y() < y2;
  }

  public List<Vector> corners() {
    return List.of(
        new Vector(x1, y1, 0), new Vector(x2, y1, 0), new Vector(x2, y2, 0), new Vector(x1, y2, 0));
  }
}
