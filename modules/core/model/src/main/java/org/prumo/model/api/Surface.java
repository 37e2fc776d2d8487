package org.prumo.model.api;

import java.util.List;
import java.util.Optional;

/**
 * A level plate that an element brings to the frame. Analysis turns it into a grillage.
 *
 * @param outline its corners, all at one level
 * @param edges how it is joined along the side that starts at each corner
 * @param angle from global X to its own x axis, along which the grillage runs
 * @param spacing of the grillage, if the engineer chose it
 */
public record Surface(
    String id,
    List<Vector> outline,
    List<Edge> edges,
    List<List<Vector>> openings,
    Material material,
    Makeup makeup,
    double angle,
    Optional<Double> spacing) {

  /** How a side is joined to what lies along it. */
  public enum Edge {
    CONTINUOUS,
    /** Forces pass, and moments do not. */
    HINGED,
    /** Nothing passes, as at a movement joint. */
    FREE
  }

  /**
   * The cross-section, for each metre of width.
   *
   * @param depth overall
   * @param volume for each square metre
   * @param sheet the thickness that is unbroken, and carries forces in its plane
   * @param inertiaX the second moment of area that resists {@code mx}
   * @param torsion the share of a solid plate's twisting stiffness, and of its Poisson's effect
   */
  public record Makeup(
      double depth, double volume, double sheet, double inertiaX, double inertiaY, double torsion) {
    public static Makeup solid(double thickness, double torsion) {
      double inertia = thickness * thickness * thickness / 12;
      return new Makeup(thickness, thickness, thickness, inertia, inertia, torsion);
    }
  }

  public Surface {
    outline = List.copyOf(outline);
    edges = List.copyOf(edges);
    openings = List.copyOf(openings);
  }

  public double level() {
    return outline.get(0).z();
  }

  /** Its own axes, with z upward. */
  public Axes axes() {
    return Axes.along(new Vector(Math.cos(angle), Math.sin(angle), 0), 0);
  }

  /** The side that starts at a corner. */
  public Line side(int corner) {
    return new Line(outline.get(corner), outline.get((corner + 1) % outline.size()));
  }
}
