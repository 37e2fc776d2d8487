package org.prumo.design.api;

import java.util.List;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;

/** A picture or a table, as data. The window, the command line and the reports draw it. */
public sealed interface Figure {
  String title();

  /** A point of a chart or a drawing, in inner units. */
  record Point(double x, double y) {}

  /** An axis of a chart. */
  record Axis(String label, Unit unit) {}

  /** What a line of a chart stands for, which decides how it looks. */
  enum Role {
    DEMAND,
    RESISTANCE,
    FAILURE,
    OTHER,
    /** Separate points with no line between them, such as combinations on an N–M chart. */
    MARKS
  }

  /**
   * A line through points in the order given. Series with one name share a colour and a legend
   * entry.
   */
  record Series(String name, Role role, List<Point> points) {}

  /**
   * Lines against two axes.
   *
   * @param downward whether y grows downward, as moments are drawn on the tension side
   */
  record Chart(String title, Axis x, Axis y, boolean downward, List<Series> series)
      implements Figure {}

  /** What a shape of a drawing stands for, which decides its pen. */
  enum Layer {
    CONCRETE,
    SUPPORT,
    BARS,
    LINKS,
    DIMENSION,
    TEXT,
    FAILURE
  }

  /** A part of a drawing. */
  sealed interface Shape {
    Layer layer();
  }

  /** Straight lines through points. */
  record Polyline(Layer layer, List<Point> points, boolean closed) implements Shape {}

  /** A filled circle, such as a bar that is cut through. */
  record Disc(Layer layer, Point centre, double radius) implements Shape {}

  /**
   * One line of text, whose letters are about 0.6 of its height wide.
   *
   * @param anchor the share of its width that lies left of the point on its baseline: 0, 0.5 or 1
   */
  record Label(Layer layer, Point at, String text, double height, double anchor) implements Shape {}

  /** Shapes to scale, in metres, with y upward. */
  record Drawing(String title, List<Shape> shapes) implements Figure {}

  /** A flat convex piece of a surface, with an inner value at each corner. */
  record Facet(List<Vector> corners, List<Double> values) {}

  /**
   * A quantity over a surface, in global axes. Contours with one title are shown together in 3D.
   */
  record Contour(String title, Unit unit, List<Facet> facets) implements Figure {}

  /** Rows of text under headings. */
  record Table(String title, List<String> headings, List<List<String>> rows) implements Figure {}
}
