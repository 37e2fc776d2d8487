package org.prumo.solver.api;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.prumo.model.api.Vector;

/** The lowest modes of vibration. */
public interface Modes {
  /**
   * One mode.
   *
   * @param shape scaled so that its largest translation is one
   * @param participation its effective mass along X, Y and Z, as fractions of the mass that can
   *     move that way
   */
  record Mode(double period, Response shape, Vector participation) {}

  /** The modes, longest period first. */
  List<Mode> all();

  /**
   * The peak response to ground shaking along a unit vector, by the complete quadratic combination
   * of each quantity itself. Every number is a magnitude, and ranges run from minus to plus it.
   *
   * @param acceleration the spectral acceleration for a period
   */
  Response spectrum(Vector direction, double damping, DoubleUnaryOperator acceleration);
}
