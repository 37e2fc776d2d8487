package org.prumo.site.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.prumo.model.api.Line;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Range;

/** A flat convex outline in space. Clipping may leave it with no corners. */
public record Polygon(List<Vector> corners) {
  /** Its normal by the right-hand rule, as long as its area. */
  public Vector areaVector() {
    Vector sum = Vector.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      sum =
          sum.plus(
              corners.get(i - 1).minus(corners.get(0)).cross(corners.get(i).minus(corners.get(0))));
    }
    return sum.times(0.5);
  }

  public double area() {
    return areaVector().length();
  }

  public boolean isEmpty() {
    return area() < Node.TOUCH * Node.TOUCH;
  }

  /** The mean of its corners. */
  public Vector centre() {
    return corners.stream().reduce(Vector.ZERO, Vector::plus).times(1.0 / corners.size());
  }

  public List<Line> edges() {
    return IntStream.range(0, corners.size())
        .mapToObj(i -> new Line(corners.get(i), corners.get((i + 1) % corners.size())))
        .filter(edge -> edge.length() > Node.TOUCH)
        .toList();
  }

  /** The part of it whose points, measured along a vector, lie at or beyond a value. */
  public Polygon beyond(Vector axis, double value) {
    List<Vector> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Vector from = corners.get(i);
      Vector to = corners.get((i + 1) % corners.size());
      double here = from.dot(axis) - value;
      double there = to.dot(axis) - value;
      if (here >= 0) {
        kept.add(from);
      }
      if (here * there < 0) {
        kept.add(from.towards(to, here / (here - there)));
      }
    }
    return new Polygon(kept);
  }

  /** The part of it between two values along a vector; either may be infinite. */
  public Polygon between(Vector axis, double from, double to) {
    return beyond(axis, from).beyond(axis.times(-1), -to);
  }

  /** The part of it inside another in the same plane. */
  Polygon inside(Polygon other) {
    Vector normal = other.areaVector().unit();
    Polygon part = this;
    for (Line edge : other.edges()) {
      Vector inward = normal.cross(edge.direction());
      part = part.beyond(inward, edge.from().dot(inward));
    }
    return part;
  }

  /** Whether a point of its plane lies in it, or within a margin of it. */
  public boolean holds(Vector point, double margin) {
    Vector normal = areaVector().unit();
    return edges().stream()
        .allMatch(edge -> point.minus(edge.from()).dot(normal.cross(edge.direction())) >= -margin);
  }

  /** The range along {@code v} of its chord at a place along {@code u}, which must cross it. */
  Range chord(Vector u, double at, Vector v) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < corners.size(); i++) {
      Vector from = corners.get(i);
      Vector to = corners.get((i + 1) % corners.size());
      double here = from.dot(u) - at;
      double there = to.dot(u) - at;
      if (here * there <= 0 && here != there) {
        double crossing = from.towards(to, here / (here - there)).dot(v);
        least = Math.min(least, crossing);
        most = Math.max(most, crossing);
      }
    }
    return new Range(least, most);
  }
}
