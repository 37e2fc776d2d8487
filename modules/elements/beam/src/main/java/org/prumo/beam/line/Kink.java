package org.prumo.beam.line;

import org.prumo.beam.model.Face;
import org.prumo.model.api.Unit;

/**
 * A place where a line's axis changes direction.
 *
 * @param turn the angle by which it turns towards its top
 * @param upright whether it turns in the plane of its web alone
 */
public record Kink(double at, double turn, boolean upright) {
  private static final double GENTLE = Unit.DEGREE.of(30);

  /** Whether bars can be bent round it, and held there by links. */
  public boolean isGentle() {
    return upright && Math.abs(turn) <= GENTLE;
  }

  /** The face on the inside of the corner. */
  public Face inner() {
    return turn > 0 ? Face.TOP : Face.BOTTOM;
  }
}
