package org.prumo.profiles.api;

import static java.lang.Math.max;

/**
 * What is left of a bent section when buckled strips are taken out. Places are measured from the
 * gross centroid, towards the compressed edge.
 */
public record Remainder(
    double area,
    double firstMoment,
    double secondMoment,
    double compressedEdge,
    double stretchedEdge) {

  /** The gross section, with its +z or +y side compressed. */
  public static Remainder of(Piece piece, Axis axis) {
    double behind = axis == Axis.Y ? piece.plates().h() / 2 : piece.properties().back();
    return new Remainder(
        piece.area(),
        0,
        piece.properties().about(axis).inertia(),
        piece.plates().depth(axis) - behind,
        behind);
  }

  /** The gross section, with its other side compressed. */
  public Remainder reversed() {
    return new Remainder(area, -firstMoment, secondMoment, stretchedEdge, compressedEdge);
  }

  /** Without a rectangle of this width and depth, whose middle is at a place. */
  public Remainder without(double width, double depth, double at) {
    double lost = width * depth;
    return new Remainder(
        area - lost,
        firstMoment - lost * at,
        secondMoment - lost * (at * at + depth * depth / 12),
        compressedEdge,
        stretchedEdge);
  }

  /** Without a width of the plate that lies along the compressed edge. */
  public Remainder withoutEdge(double width, double thickness) {
    return without(width, thickness, compressedEdge - thickness / 2);
  }

  public double centroid() {
    return firstMoment / area;
  }

  /** The least elastic modulus. */
  public double modulus() {
    return (secondMoment - firstMoment * centroid())
        / max(compressedEdge - centroid(), stretchedEdge + centroid());
  }
}
