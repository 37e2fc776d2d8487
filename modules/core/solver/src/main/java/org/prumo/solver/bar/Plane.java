package org.prumo.solver.bar;

import org.prumo.model.api.Direction;
import org.prumo.model.api.MemberEnd;
import org.prumo.solver.api.Rigidity;

/**
 * A plane in which a bar bends. Within it, rotations and couples are positive in the sense of the
 * deflection's slope, so that both planes obey the same equations.
 */
public enum Plane {
  /** Deflection along y, under Mz. */
  XY(Direction.UY, Direction.RZ, 1),
  /** Deflection along z, under My. */
  XZ(Direction.UZ, Direction.RY, -1);

  private final Direction deflection;
  private final Direction rotation;
  private final int sense;

  Plane(Direction deflection, Direction rotation, int sense) {
    this.deflection = deflection;
    this.rotation = rotation;
    this.sense = sense;
  }

  Direction deflection() {
    return deflection;
  }

  Direction rotation() {
    return rotation;
  }

  /** The slope that a unit rotation about the local axis gives. */
  int sense() {
    return sense;
  }

  /** Where its three deformations start among a bar's eight. */
  int slot() {
    return this == XY ? 2 : 5;
  }

  double bending(Rigidity rigidity) {
    return this == XY ? rigidity.bendingZ() : rigidity.bendingY();
  }

  double shear(Rigidity rigidity) {
    return this == XY ? rigidity.shearY() : rigidity.shearZ();
  }

  /** The rotational stiffness of an end: zero at a hinge, and infinite at a rigid joint. */
  public double spring(MemberEnd end) {
    if (end.released().contains(rotation)) {
      return 0;
    }
    return this == XY ? end.springZ() : end.springY();
  }

  boolean slides(MemberEnd end) {
    return end.released().contains(deflection);
  }

  /** How many of the two forces of this plane an end does not pass. */
  int releases(MemberEnd end) {
    return (spring(end) == 0 ? 1 : 0) + (slides(end) ? 1 : 0);
  }
}
