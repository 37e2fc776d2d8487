package org.prumo.beam.forces;

import org.prumo.beam.model.Face;
import org.prumo.solver.api.Forces;

/**
 * A moment and the axial force that acts with it.
 *
 * @param moment positive if it stretches the face in question
 * @param slope the rate at which that grows along the line
 */
public record Bending(double moment, double slope, double axial, Pattern pattern) {

  static Bending of(Acting acting, Face face) {
    Forces forces = acting.forces();
    return new Bending(
        face.sign() * forces.my(), face.sign() * forces.vz(), forces.n(), acting.pattern());
  }

  Bending plus(double more) {
    return new Bending(moment + more, slope, axial, pattern);
  }

  /** With a moment of at least what a rule asks for. */
  Bending atLeast(double least, Pattern rule) {
    return least > moment ? new Bending(least, 0, axial, rule) : this;
  }

  /**
   * A share of the way to the next sample, a step further on. Where the diagram is concave it is
   * taken as a parabola, since the chord would lie below it.
   */
  Bending towards(Bending next, double share, double step) {
    double bulge = Math.max(0, slope - next.slope) * step * share * (1 - share) / 2;
    double between = moment + share * (next.moment - moment) + bulge;
    return new Bending(
        Math.min(between, Math.max(moment, next.moment)),
        slope,
        axial + share * (next.axial - axial),
        next.moment > moment ? next.pattern : pattern);
  }
}
