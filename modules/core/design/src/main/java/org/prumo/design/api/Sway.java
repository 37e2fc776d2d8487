package org.prumo.design.api;

/** What became of the second-order effects of the whole structure's sway, at the ultimate state. */
public enum Sway {
  /** They are small enough for the code to leave out. */
  NEGLIGIBLE,
  /** They are in the forces. */
  INCLUDED,
  /** They were neither found to be small nor included. */
  UNCOVERED
}
