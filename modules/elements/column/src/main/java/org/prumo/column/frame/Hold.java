package org.prumo.column.frame;

import org.prumo.concrete.api.StrutEnds;

/**
 * How the stretch that a lift buckles with is held in one plane.
 *
 * @param alone whether that stretch is the lift itself, so that its end moments are the lift's
 * @param onFrame whether the sway of the rest of the structure bears on it
 * @param known false if nothing was found that holds it
 */
public record Hold(StrutEnds ends, boolean alone, boolean onFrame, boolean known) {
  public boolean sways() {
    return ends.bracing() == StrutEnds.Bracing.FREE;
  }
}
