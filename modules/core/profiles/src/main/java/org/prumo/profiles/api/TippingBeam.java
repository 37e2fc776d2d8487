package org.prumo.profiles.api;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A straight, prismatic beam that may buckle sideways, solved as an eigenvalue problem with cubic
 * elements for its sideways movement and its twist.
 *
 * @param moment My at a distance from the start
 * @param loads across it, for the effect of their height
 */
public record TippingBeam(
    double length, DoubleUnaryOperator moment, List<Weight> loads, Holds holds) {

  /**
   * A load across the beam.
   *
   * @param leverage the load times the height at which it acts; positive when it points towards the
   *     shear centre, and so helps the beam to tip
   */
  public record Weight(double at, double leverage) {}

  /**
   * What holds the beam sideways.
   *
   * @param forks places held sideways and against twist. With only one, the beam is a cantilever
   *     that cannot turn in plan there
   * @param props places held sideways at one height
   * @param sheet the height at which it is held sideways throughout
   * @param builtIn whether a cantilever's root cannot warp
   */
  public record Holds(
      List<Double> forks, List<Prop> props, Optional<Double> sheet, boolean builtIn) {
    /** Forks at both ends, and nothing else. */
    public static Holds ends(double length) {
      return new Holds(List.of(0.0, length), List.of(), Optional.empty(), false);
    }

    boolean isPlain() {
      return forks.size() == 2 && props.isEmpty() && sheet.isEmpty();
    }
  }

  /** A place that is held sideways, at a height above the shear centre. */
  public record Prop(double at, double height) {}

  /** The factor on its loads at which it buckles; infinite if it does not. */
  public double factor(Piece piece) {
    return new Tipping(this, piece).factor();
  }
}
