package org.prumo.profiles.api;

/** An axis of bending or buckling. The shear that goes with bending about y acts along z. */
public enum Axis {
  /** The strong axis. */
  Y,
  /** The weak axis. */
  Z;

  /** The text that is meant for this axis. */
  public String pick(String strong, String weak) {
    return this == Y ? strong : weak;
  }
}
