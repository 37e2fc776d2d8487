package org.prumo.solver.api;

import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;

/** Exact forces and displacements along a bar, or a run of bars, under one loading. */
public interface Diagram {
  double length();

  /** The forces at a place. At either end they are those just inside, whatever the side. */
  Forces forces(double at, Side side);

  /** How the axis has moved at a place, in global axes. */
  Vector displacement(double at);

  /** The places, ascending and with both ends, between which the diagram is smooth. */
  double[] breaks();

  /** The true extremes of a force. */
  Range range(Force force);

  /** The true extremes of the displacement along a global axis. */
  Range range(Direction translation);
}
