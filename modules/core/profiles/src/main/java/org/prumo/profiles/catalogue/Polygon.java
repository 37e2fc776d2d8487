package org.prumo.profiles.catalogue;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.signum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.prumo.model.api.Vector;
import org.prumo.profiles.api.Properties;

/**
 * A plane figure, whose corners have x zero and run anticlockwise in y and z; holes run clockwise.
 */
record Polygon(List<Vector> corners) {

  /** A corner to be rounded. */
  record Corner(double y, double z, double radius) {
    Vector point() {
      return new Vector(0, y, z);
    }
  }

  /** The figure with each corner rounded by an arc of so many chords. */
  static Polygon rounded(List<Corner> sharp, int chords) {
    List<Vector> points = new ArrayList<>();
    for (int i = 0; i < sharp.size(); i++) {
      Vector here = sharp.get(i).point();
      double radius = sharp.get(i).radius();
      if (radius <= 0) {
        points.add(here);
        continue;
      }
      Vector back = sharp.get((i + sharp.size() - 1) % sharp.size()).point().minus(here).unit();
      Vector ahead = sharp.get((i + 1) % sharp.size()).point().minus(here).unit();
      double half = Math.acos(back.dot(ahead)) / 2;
      Vector centre = here.plus(back.plus(ahead).unit().times(radius / Math.sin(half)));
      Vector first = here.plus(back.times(radius / Math.tan(half))).minus(centre);
      double sweep = (PI - 2 * half) * signum(ahead.cross(back).x());
      for (int step = 0; step <= chords; step++) {
        Vector point = centre.plus(turned(first, sweep * step / chords));
        if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 1e-9) {
          points.add(point);
        }
      }
    }
    return new Polygon(points);
  }

  private static Vector turned(Vector point, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Vector(0, point.y() * cos - point.z() * sin, point.y() * sin + point.z() * cos);
  }

  Polygon turned(double angle) {
    return new Polygon(corners.stream().map(corner -> turned(corner, angle)).toList());
  }

  /** This figure with a hole, reached by a slit of no width. */
  Polygon without(Polygon hole) {
    List<Vector> all = new ArrayList<>(corners);
    all.add(corners.get(0));
    all.add(hole.corners.get(0));
    for (int i = hole.corners.size() - 1; i >= 0; i--) {
      all.add(hole.corners.get(i));
    }
    return new Polygon(all);
  }

  Polygon centred() {
    Vector centroid = new Vector(0, integral((y, z) -> y), integral((y, z) -> z)).times(1 / area());
    return new Polygon(corners.stream().map(corner -> corner.minus(centroid)).toList());
  }

  double area() {
    return integral((y, z) -> 1);
  }

  /** The integral of a function of y and z, which is exact up to cubics. */
  double integral(DoubleBinaryOperator f) {
    double sum = 0;
    for (int i = 0; i < corners.size(); i++) {
      Vector p = corners.get(i);
      Vector q = corners.get((i + 1) % corners.size());
      double y = p.y() + q.y();
      double z = p.z() + q.z();
      double vertices =
          f.applyAsDouble(0, 0) + f.applyAsDouble(p.y(), p.z()) + f.applyAsDouble(q.y(), q.z());
      double sides =
          f.applyAsDouble(p.y() / 2, p.z() / 2)
              + f.applyAsDouble(q.y() / 2, q.z() / 2)
              + f.applyAsDouble(y / 2, z / 2);
      sum +=
          p.cross(q).x()
              / 2
              * (vertices / 20 + sides * 2 / 15 + f.applyAsDouble(y / 3, z / 3) * 9 / 20);
    }
    return sum;
  }

  /** The properties for bending about y, of a figure that is centred. */
  Properties.Bending bending() {
    double reach = corners.stream().mapToDouble(corner -> abs(corner.z())).max().orElseThrow();
    double inertia = integral((y, z) -> z * z);
    double half = area() / 2;
    double low = -reach;
    double high = reach;
    for (int step = 0; step < 20; step++) {
      double level = (low + high) / 2;
      if (above(level).area() > half) {
        low = level;
      } else {
        high = level;
      }
    }
    return new Properties.Bending(inertia, inertia / reach, 2 * above(low).integral((y, z) -> z));
  }

  private Polygon above(double level) {
    List<Vector> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Vector p = corners.get(i);
      Vector q = corners.get((i + 1) % corners.size());
      if (p.z() >= level) {
        kept.add(p);
      }
      if ((p.z() >= level) != (q.z() >= level)) {
        kept.add(p.towards(q, (level - p.z()) / (q.z() - p.z())));
      }
    }
    return new Polygon(kept);
  }
}
