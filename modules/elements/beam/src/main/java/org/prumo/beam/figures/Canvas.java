package org.prumo.beam.figures;

import java.util.ArrayList;
import java.util.List;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Unit;

/** The shapes of a drawing, with one height of text. */
final class Canvas {
  /** A letter's width over its height, with a little to spare. */
  private static final double LETTER = 0.62;

  private final double text;
  private final List<Figure.Shape> shapes = new ArrayList<>();

  Canvas(double text) {
    this.text = text;
  }

  double text() {
    return text;
  }

  double width(String words) {
    return words.length() * LETTER * text;
  }

  /** Lines through points, given as x and y in turn. */
  void line(Figure.Layer layer, double... coordinates) {
    shapes.add(new Figure.Polyline(layer, points(coordinates), false));
  }

  void outline(Figure.Layer layer, double... coordinates) {
    shapes.add(new Figure.Polyline(layer, points(coordinates), true));
  }

  void box(Figure.Layer layer, double left, double bottom, double right, double top) {
    outline(layer, left, bottom, right, bottom, right, top, left, top);
  }

  void disc(Figure.Layer layer, double x, double y, double diameter) {
    shapes.add(new Figure.Disc(layer, new Figure.Point(x, y), diameter / 2));
  }

  void centred(Figure.Layer layer, double x, double y, String words) {
    shapes.add(new Figure.Label(layer, new Figure.Point(x, y), words, text, 0.5));
  }

  void written(Figure.Layer layer, double x, double y, String words) {
    shapes.add(new Figure.Label(layer, new Figure.Point(x, y), words, text, 0));
  }

  /** A level dimension line, with a tick at each end. */
  void dimension(double from, double to, double y) {
    line(Figure.Layer.DIMENSION, from, y, to, y);
    line(Figure.Layer.DIMENSION, from, y - text / 3, from, y + text / 3);
    line(Figure.Layer.DIMENSION, to, y - text / 3, to, y + text / 3);
  }

  private static List<Figure.Point> points(double... coordinates) {
    List<Figure.Point> points = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      points.add(new Figure.Point(coordinates[i], coordinates[i + 1]));
    }
    return points;
  }

  Figure.Drawing drawing(String title) {
    return new Figure.Drawing(title, List.copyOf(shapes));
  }

  static String millimetres(double length) {
    return Long.toString(Math.round(Unit.MM.express(length)));
  }
}
