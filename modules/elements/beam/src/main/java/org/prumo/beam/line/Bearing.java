package org.prumo.beam.line;

import org.prumo.analysis.api.Junction;

/**
 * Where a line of beams is supported.
 *
 * @param width along the beam; zero if it was not given
 * @param breadth of its concrete across the beam, where bars that end in it have that for cover
 * @param fixed whether a plain support holds it against turning
 * @param junction all that meets the beam there
 */
public record Bearing(
    String name,
    double at,
    double width,
    double breadth,
    Kind kind,
    boolean fixed,
    Junction junction) {

  /** What the beam rests on. */
  public enum Kind {
    /** A support of the model, or a member that is not of concrete. */
    PLAIN,
    /** A concrete column or wall below it. */
    COLUMN,
    /** Another beam, or anything else that does not press on its soffit. */
    INDIRECT
  }

  public boolean hasWidth() {
    return width > 0;
  }

  /**
   * How far from the axis the moment is taken. Over a plain support, that is where the diagram has
   * the peak that spreading the reaction over the width leaves.
   */
  public double relief() {
    return switch (kind) {
      case COLUMN -> width / 2;
      case PLAIN -> width / 4;
      case INDIRECT -> 0;
    };
  }
}
