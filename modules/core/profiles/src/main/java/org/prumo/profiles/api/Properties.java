package org.prumo.profiles.api;

import static java.lang.Math.sqrt;

/**
 * A profile's properties about its principal axes, with its fillets.
 *
 * @param j Saint-Venant's torsion constant
 * @param iw the warping constant
 * @param wt the torque that gives a shear stress of one
 * @param y0 the shear centre, from the centroid; z0 likewise
 * @param back from the centroid to the farthest fibre towards −y
 * @param wagner the size of the monosymmetry constant for bending about y
 * @param legRadius an angle's radius of gyration about the axis parallel to its long leg
 */
public record Properties(
    double area,
    Bending y,
    Bending z,
    double j,
    double iw,
    double wt,
    double y0,
    double z0,
    double back,
    double wagner,
    double legRadius) {

  /** The second moment, the least elastic modulus and the plastic modulus about one axis. */
  public record Bending(double inertia, double elastic, double plastic) {}

  public Bending about(Axis axis) {
    return axis == Axis.Y ? y : z;
  }

  public double radius(Axis axis) {
    return sqrt(about(axis).inertia() / area);
  }

  /** The square of the polar radius of gyration about the shear centre. */
  public double polarSquared() {
    return (y.inertia() + z.inertia()) / area + y0 * y0 + z0 * z0;
  }
}
