package org.prumo.profiles.api;

/** The shape of a profile. */
public enum Form {
  /** Doubly symmetric. */
  I,
  /** With its flanges towards local +y. */
  CHANNEL,
  /** Local y and z are its principal axes, so its legs are askew unless it is rolled. */
  ANGLE,
  /** A rectangular hollow section. */
  BOX,
  /** A circular hollow section, or a round bar. */
  TUBE;

  public boolean isClosed() {
    return this == BOX || this == TUBE;
  }
}
