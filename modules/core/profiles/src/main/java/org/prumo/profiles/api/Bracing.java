package org.prumo.profiles.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the engineer says about how a member is held and loaded. What is left out is found from the
 * model.
 *
 * @param fromBuckling the axes whose buckling lengths come from the buckling analysis
 * @param braces places where it is held sideways and against twist by something that is not
 *     modelled
 * @param held the flange that is held sideways throughout
 * @param spanRatio the span over the allowed deflection; zero for no limit
 */
public record Bracing(
    Optional<Double> ly,
    Optional<Double> lz,
    Optional<Double> lt,
    Optional<Double> llt,
    double c1,
    Set<Axis> fromBuckling,
    List<Double> braces,
    Held held,
    Optional<LoadHeight> loadHeight,
    Optional<Double> spanRatio) {

  /** Everything from the model. */
  public static final Bracing FOUND =
      new Bracing(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          1,
          Set.of(),
          List.of(),
          Held.AUTO,
          Optional.empty(),
          Optional.empty());

  /**
   * A flange that is held throughout. The top one faces up; in an upright member it is on local +z.
   */
  public enum Held {
    /** The top flange of a beam under a slab or in a rigid floor; otherwise none. */
    AUTO,
    NEITHER,
    TOP,
    BOTTOM,
    BOTH
  }

  public Optional<Double> length(Axis axis) {
    return axis == Axis.Y ? ly : lz;
  }
}
