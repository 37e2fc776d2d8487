package org.prumo.scene.content;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.prumo.model.api.Element;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Solid;
import org.prumo.model.api.Vector;
import org.prumo.scene.geometry.Batch;
import org.prumo.scene.geometry.Bounds;
import org.prumo.scene.geometry.Prism;
import org.prumo.scene.geometry.Triangle;

/** A picture being put together: three batches of geometry, with labels and a legend. */
public final class Scene {
  /** Light falls differently on faces along each axis, so that solids read without shadows. */
  private static final Vector LIGHT = new Vector(0.2, -0.55, 0.81);

  /** Words at a point. Where labels would overlap, the one with the greater rank is shown. */
  public record Label(Vector at, String text, Color colour, double rank) {}

  /** What a colour means. */
  public record Key(Color colour, String meaning) {}

  private final Part part;
  private final Bounds bounds;
  private final Map<String, List<Solid>> solids;
  private final Batch faces;
  private final Batch lines;
  private final Batch veils;
  private final List<Label> labels = new ArrayList<>();
  private final List<String> captions = new ArrayList<>();
  private final List<Key> keys = new ArrayList<>();
  private List<String> subjects = List.of();
  private boolean animated;

  /** An empty picture of the right size for a model. */
  public Scene(Model model, Part part) {
    this.part = part;
    solids = Shapes.of(model);
    bounds =
        Bounds.of(
            Stream.concat(
                solids.values().stream().flatMap(List::stream).flatMap(Prism::corners),
                model.nodes().values().stream().map(Node::position)));
    model.elements().values().stream()
        .filter(element -> !part.holds(element))
        .map(Element::id)
        .forEach(solids::remove);
    faces = new Batch(bounds.centre());
    lines = new Batch(bounds.centre());
    veils = new Batch(bounds.centre());
  }

  void solid(Solid solid, Color colour) {
    Prism.faces(solid).forEach(face -> face(face, colour));
    Prism.edges(solid).forEach(edge -> line(edge.from(), edge.to(), edge(colour)));
  }

  /** A slice of a member, whose corners move as a function says. Its cut ends show no edges. */
  void slice(Solid solid, Color colour, UnaryOperator<Vector> motion) {
    Prism.faces(solid).forEach(face -> face(face, colour, motion));
    Prism.edges(solid).stream()
        .filter(edge -> Math.abs(edge.direction().dot(solid.sweep().unit())) > 0.99)
        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
        .forEach(point -> lines.add(point, motion.apply(point), edge(colour)));
  }

  void face(Triangle face, Color colour) {
    face(face, colour, point -> Vector.ZERO);
  }

  /** A flat convex piece of a surface, whose corners move as a function says. */
  void cell(List<Vector> corners, Color colour, UnaryOperator<Vector> motion) {
    for (int i = 0; i < corners.size(); i++) {
      Vector next = corners.get((i + 1) % corners.size());
      lines.add(corners.get(i), motion.apply(corners.get(i)), edge(colour));
      lines.add(next, motion.apply(next), edge(colour));
      if (i > 0 && i < corners.size() - 1) {
        face(new Triangle(corners.get(0), corners.get(i), next), colour, motion);
      }
    }
  }

  private void face(Triangle face, Color colour, UnaryOperator<Vector> motion) {
    if (face.normal().length() > 0) {
      Color lit = shaded(colour, 0.8 + 0.25 * Math.abs(face.normal().unit().dot(LIGHT)));
      Stream.of(face.a(), face.b(), face.c())
          .forEach(point -> faces.add(point, motion.apply(point), lit));
    }
  }

  /** In a large building edges are most of what is seen, so there they keep more of the colour. */
  private Color edge(Color colour) {
    return shaded(colour, 0.6 + 0.25 * Math.min(1, bounds.size() / 80));
  }

  private static Color shaded(Color colour, double light) {
    double factor = Math.min(1, light);
    return new Color(
        (int) (colour.getRed() * factor),
        (int) (colour.getGreen() * factor),
        (int) (colour.getBlue() * factor));
  }

  void line(Vector from, Vector to, Color colour) {
    lines.add(from, Vector.ZERO, colour);
    lines.add(to, Vector.ZERO, colour);
  }

  /** A four-sided patch that can be seen through. */
  void veil(Vector a, Vector b, Vector c, Vector d, Color colour) {
    Color thin = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 80);
    Stream.of(a, b, c, a, c, d).forEach(point -> veils.add(point, Vector.ZERO, thin));
  }

  /** A cone with so many sides, whose axis runs from the middle of its base to its tip. */
  void cone(Vector tip, Vector axis, double radius, int sides, Color colour) {
    List<Vector> base = Shapes.ring(tip.minus(axis), axis, radius, sides);
    Prism.around(base).forEach(side -> face(new Triangle(side.from(), side.to(), tip), colour));
    Prism.cover(base).forEach(face -> face(face, colour));
  }

  /** An arrow that ends at a point. A moment's has two heads. */
  void arrow(Vector tip, Vector shaft, int heads, Color colour) {
    if (shaft.length() > 0) {
      Vector head = shaft.unit().times(Math.min(shaft.length() / 2, 0.012 * bounds.size()));
      line(tip.minus(shaft), tip, colour);
      for (int i = 0; i < heads; i++) {
        cone(tip.minus(head.times(i)), head, head.length() / 3, 6, colour);
      }
    }
  }

  void label(Vector at, String text, Color colour, double rank) {
    labels.add(new Label(at, text, colour, rank));
  }

  void caption(String line) {
    captions.add(line);
  }

  void key(Color colour, String meaning) {
    keys.add(new Key(colour, meaning));
  }

  /**
   * Notes what there is to choose from, and gives the one wanted if it is there, else the first.
   */
  String choose(List<String> choices, String wanted) {
    subjects = choices;
    return choices.isEmpty() || choices.contains(wanted) ? wanted : choices.get(0);
  }

  void animate() {
    animated = true;
  }

  Part part() {
    return part;
  }

  /** The box to fit in the view: the model's, and whatever is labelled outside it. */
  public Bounds extent() {
    return Bounds.of(
            Stream.concat(
                part.equals(Part.WHOLE)
                    ? bounds.corners().stream()
                    : solids.values().stream().flatMap(List::stream).flatMap(Prism::corners),
                labels.stream().map(Label::at)))
        .grown(0.025 * bounds.size());
  }

  /** The box of the whole model. */
  public Bounds bounds() {
    return bounds;
  }

  /** Each element's shape at rest, by id. */
  public Map<String, List<Solid>> solids() {
    return solids;
  }

  /** Opaque triangles. */
  public Batch faces() {
    return faces;
  }

  public Batch lines() {
    return lines;
  }

  /** Translucent triangles. */
  public Batch veils() {
    return veils;
  }

  /** The greatest rank first. */
  public List<Label> labels() {
    return labels.stream().sorted(Comparator.comparingDouble(Label::rank).reversed()).toList();
  }

  /** The legend's heading, and lines under it. */
  public List<String> captions() {
    return captions;
  }

  /** The cases, shapes or contours that could be shown in the same way. */
  public List<String> subjects() {
    return subjects;
  }

  public List<Key> keys() {
    return keys;
  }

  /** Whether its motion swings to and fro; otherwise it is shown in full. */
  public boolean isAnimated() {
    return animated;
  }
}
