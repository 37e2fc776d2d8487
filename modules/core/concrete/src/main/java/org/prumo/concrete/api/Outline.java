package org.prumo.concrete.api;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.prumo.model.api.Line;
import org.prumo.model.api.Section;
import org.prumo.model.api.Vector;

/**
 * The concrete of a section of any shape: a polygon about its centroid, anticlockwise in y and z.
 */
public record Outline(List<Corner> corners) {
  private static final int SIDES_OF_A_CIRCLE = 32;

  /** A point of the section's plane. */
  public record Corner(double y, double z) {}

  public Outline {
    corners = List.copyOf(corners);
  }

  /** A section's outline. A circle becomes a polygon of the same area. */
  public static Outline of(Section section) {
    if (section instanceof Section.Circle circle) {
      return circle(circle.diameter());
    }
    return new Outline(section.outline().stream().map(at -> new Corner(at.y(), at.z())).toList());
  }

  public static Outline rectangle(double b, double h) {
    return of(new Section.Rectangle("", b, h));
  }

  public static Outline circle(double diameter) {
    double step = 2 * Math.PI / SIDES_OF_A_CIRCLE;
    double radius = diameter / 2 * Math.sqrt(step / Math.sin(step));
    return new Outline(
        IntStream.range(0, SIDES_OF_A_CIRCLE)
            .mapToDouble(i -> (i + 0.5) * step)
            .mapToObj(angle -> new Corner(radius * Math.cos(angle), radius * Math.sin(angle)))
            .toList());
  }

  private double overEdges(ToDoubleBiFunction<Corner, Corner> term) {
    double sum = 0;
    for (int i = 0; i < corners.size(); i++) {
      sum += term.applyAsDouble(corners.get(i), corners.get((i + 1) % corners.size()));
    }
    return sum;
  }

  private static double cross(Corner a, Corner b) {
    return a.y * b.z - b.y * a.z;
  }

  public double area() {
    return overEdges(Outline::cross) / 2;
  }

  public double perimeter() {
    return overEdges((a, b) -> Math.hypot(a.y - b.y, a.z - b.z));
  }

  /** The second moment about the weaker principal axis. */
  public double leastInertia() {
    double iy = overEdges((a, b) -> cross(a, b) * (a.z * a.z + a.z * b.z + b.z * b.z)) / 12;
    double iz = overEdges((a, b) -> cross(a, b) * (a.y * a.y + a.y * b.y + b.y * b.y)) / 12;
    double product =
        overEdges((a, b) -> cross(a, b) * (a.y * b.z + 2 * a.y * a.z + 2 * b.y * b.z + b.y * a.z))
            / 24;
    return (iy + iz) / 2 - Math.hypot((iy - iz) / 2, product);
  }

  /** Its overall size along y. */
  public double width() {
    return extent(Corner::y);
  }

  /** Its overall size along z. */
  public double depth() {
    return extent(Corner::z);
  }

  private double extent(ToDoubleFunction<Corner> along) {
    return corners.stream().mapToDouble(along).max().orElse(0)
        - corners.stream().mapToDouble(along).min().orElse(0);
  }

  /** Whether the whole of a bar lies in the concrete. */
  public boolean holds(SectionBar bar) {
    Vector centre = new Vector(0, bar.y(), bar.z());
    double turn =
        overEdges(
            (a, b) -> {
              Vector from = new Vector(0, a.y, a.z).minus(centre);
              Vector to = new Vector(0, b.y, b.z).minus(centre);
              boolean cuts =
                  !a.equals(b)
                      && new Line(from, to).distance(Vector.ZERO) < bar.diameter() / 2 - 1e-9;
              return cuts ? Double.NaN : Math.atan2(from.cross(to).x(), from.dot(to));
            });
    return turn > Math.PI;
  }
}
