package org.prumo.solver.api;

import java.util.List;

/**
 * A factorised frame. Any method throws {@link UnstableException} when the frame cannot carry the
 * load.
 */
public interface Structure {
  /** How many equations it has. */
  int unknowns();

  /** Responses that superpose: one-way bars and restraints act both ways. */
  List<Response> linear(List<Loading> loadings);

  /**
   * The response with one-way bars and restraints settled, and if asked on the deformed shape (P-Δ
   * and P-δ).
   */
  Response nonlinear(Loading loading, boolean secondOrder);

  /**
   * This structure with the geometric stiffness of one loading's axial forces, whose linear
   * responses are of second order and still superpose.
   */
  Structure softenedBy(Loading gravity);

  /**
   * The lowest positive critical factors of a loading, ascending; none if nothing is compressed.
   */
  List<BucklingMode> buckling(Loading loading, int count);

  /**
   * The lowest modes of vibration, or all there are if fewer, for a mass at each joint that acts
   * along all three axes.
   */
  Modes modes(double[] masses, int count);

  /** The same for masses that act along X and Y alone, so that no mode is a floor's bouncing. */
  Modes swayModes(double[] masses, int count);
}
