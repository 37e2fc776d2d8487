package org.prumo.column.model;

import static org.prumo.model.api.Unit.MM;

import java.util.Optional;
import org.prumo.concrete.api.BarRow;

/**
 * The steel of one lift.
 *
 * @param lap at its foot; what the code asks for, if empty
 */
public record Cage(Bars bars, Ties ties, Optional<Double> lap) {

  /** Vertical bars. */
  public sealed interface Bars {
    /** That of the main bars, which are the thickest. */
    double diameter();
  }

  /** Bars round the faces, counted along the overall width and depth with the corners in both. */
  public record Grid(double diameter, int alongB, int alongH) implements Bars {}

  /** Bars evenly round a circle. */
  public record Ring(double diameter, int count) implements Bars {}

  /** Pairs of boundary bars at each end of a wall, and web bars on both faces between them. */
  public record Curtains(double diameter, int pairs, double web, double webSpacing)
      implements Bars {}

  /**
   * Ties; in a wall, its horizontal bars too.
   *
   * @param endSpacing along the lap, and under the floor above
   * @param crossTies one on every so many bars along a face; none if zero
   */
  public record Ties(double diameter, double spacing, double endSpacing, int crossTies) {
    @Override
    public String toString() {
      String ends =
          endSpacing < spacing ? " (" + Math.round(MM.express(endSpacing)) + " at the ends)" : "";
      return BarRow.size(diameter) + " at " + Math.round(MM.express(spacing)) + " mm" + ends;
    }
  }
}
