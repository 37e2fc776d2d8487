package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/**
 * How a compressed member is held against bending in one plane.
 *
 * @param length between the axes of what holds it, or to its free end
 * @param clear between their faces
 * @param depth of its own section, in that plane
 * @param first the turn of one end under a unit moment, times the member's EI/l; zero if it is
 *     fixed and infinite if it is pinned
 * @param second the same at the other end
 */
public record StrutEnds(
    Bracing bracing, double length, double clear, double depth, double first, double second) {
  private static final double PINNED = 1e6;

  /** What keeps one end from moving sideways past the other. */
  public enum Bracing {
    /** Supports, walls or diagonals. */
    BRACED,
    /** The bending of a frame, whose sway belongs to the analysis of the whole structure. */
    FRAME,
    /** Nothing but its own stiffness. */
    FREE
  }

  /** A pin becomes a very soft spring, so that formulas need no case for it. */
  public StrutEnds {
    first = Math.min(first, PINNED);
    second = Math.min(second, PINNED);
  }

  /** Names its lengths and flexibilities in a calculation. */
  public void show(Calculation calc) {
    calc.given("l", length, M, "between the axes of the restraints");
    calc.given("lu", clear, M, "between their faces");
    calc.given("k1", first, NONE, "flexibility of one end, (θ/M)·EI/l");
    calc.given("k2", second, NONE, "flexibility of the other");
  }

  /**
   * The effective length over the length when it sways: Dumonteil's (1992) fit to the exact one.
   */
  public double swayFactor(Calculation calc) {
    double sum = 6 * (first + second);
    return calc.step(
        "k",
        "√((57.6·k1·k2 + 24·(k1 + k2) + 7.5)/(6·(k1 + k2) + 7.5))",
        Math.sqrt((57.6 * first * second + 4 * sum + 7.5) / (sum + 7.5)),
        NONE,
        Clause.NONE);
  }
}
