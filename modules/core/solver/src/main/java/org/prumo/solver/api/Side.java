package org.prumo.solver.api;

/** Which value is meant where a diagram jumps. */
public enum Side {
  /** Just before the place, towards the start. */
  BEFORE,
  /** Just after the place, towards the end. */
  AFTER
}
