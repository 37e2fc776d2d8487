package org.prumo.site.api;

/**
 * A plane of a roof, as the wind from one side meets it.
 *
 * @param ridge how far downwind the ridge of a duopitch roof lies
 */
public record Roof(Kind kind, Fall fall, double pitch, double ridge) {
  /** The form of the whole roof. */
  public enum Kind {
    FLAT,
    MONOPITCH,
    DUOPITCH,
    OTHER
  }

  /**
   * The way in which a plane falls. {@code LEFT} is towards the side that zones are measured from.
   */
  public enum Fall {
    UPWIND,
    DOWNWIND,
    LEFT,
    RIGHT
  }

  /** Whether the wind blows along its eaves. */
  public boolean isSideways() {
    return fall == Fall.LEFT || fall == Fall.RIGHT;
  }

  public double degrees() {
    return Math.toDegrees(pitch);
  }
}
