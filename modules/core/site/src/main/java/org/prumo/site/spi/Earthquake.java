package org.prumo.site.spi;

import java.util.List;
import java.util.Optional;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.design.api.CombinationRule;
import org.prumo.model.api.LoadCase;
import org.prumo.site.api.Framework;
import org.prumo.site.api.Outline;

/** One design earthquake, on a building of some ductility. */
public interface Earthquake {
  /**
   * The equivalent static forces along one axis.
   *
   * @param acceleration the base shear over the mass
   * @param exponent the power of its height in proportion to which each mass is pushed
   * @param refusal why the code does not allow these forces instead of modes, if it does not
   * @param modalShare the least share of this base shear that a modal analysis must give
   */
  record LateralForces(
      double acceleration, double exponent, Optional<String> refusal, double modalShare) {}

  /**
   * The checks of each storey.
   *
   * @param displacement the factor on the analysed drift that is held against {@code drift}
   * @param drift the greatest ratio of drift to height
   * @param sway the factor on the analysed drift in θ
   * @param amplifiesTorsion whether accidental torsion grows where a floor twists much
   */
  record Limits(
      double displacement,
      double drift,
      Clause driftClause,
      double sway,
      double theta,
      Clause thetaClause,
      boolean amplifiesTorsion) {}

  /** What tells it from the site's other earthquakes, such as "type 1"; may be empty. */
  String name();

  /** The design spectrum, which the behaviour factor has already reduced. */
  double acceleration(double period, Calculation calc);

  /** The lateral forces, given the analysed period. */
  LateralForces lateralForces(double period, Outline building, Calculation calc);

  /** Whether the code asks only for token lateral forces: no modes, torsion or checks of drift. */
  boolean isNominal();

  Limits limits();

  /**
   * The least share of the uncracked bending stiffness that periods and drifts are found with.
   * Steel is softened for its strength analysis alone.
   */
  default double leastStiffness(Framework framework) {
    return framework == Framework.STEEL ? 1 : 0;
  }

  /** The share of a variable case's load that is mass, given its quasi-permanent share. */
  double mass(LoadCase variable, double lasting);

  /** A case's factors in the seismic combination, given its quasi-permanent share. */
  CombinationRule.Factors factors(LoadCase loadCase, double lasting);

  /** Where that combination stands. */
  Clause combination();

  /** What the code asks of this building that the design of members does not do. */
  List<String> unchecked(Outline building);

  List<String> assumptions();
}
