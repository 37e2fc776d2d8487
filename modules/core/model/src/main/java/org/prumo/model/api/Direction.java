package org.prumo.model.api;

import java.util.List;
import java.util.Locale;

/** The six ways a point can move: three translations, then three rotations. */
public enum Direction {
  UX(0, "fx"),
  UY(1, "fy"),
  UZ(2, "fz"),
  RX(3, "mx"),
  RY(4, "my"),
  RZ(5, "mz");

  public static final List<Direction> ALL = List.of(values());

  private final int index;
  private final String forceKey;

  Direction(int index, String forceKey) {
    this.index = index;
    this.forceKey = forceKey;
  }

  /** Its place, 0 to 5, in an array of six. */
  public int index() {
    return index;
  }

  public boolean isRotation() {
    return index >= 3;
  }

  /** Its name in files and JSON: ux to rz. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The unit of a bare force or moment that acts this way. */
  public Unit forceUnit() {
    return isRotation() ? Unit.KNM : Unit.KN;
  }

  /** The name of the force or moment that acts this way: fx to mz. */
  public String forceKey() {
    return forceKey;
  }
}
