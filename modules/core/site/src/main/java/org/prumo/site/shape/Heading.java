package org.prumo.site.shape;

import java.util.List;
import java.util.stream.Stream;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Frame;

/** A horizontal direction along a global axis. */
public enum Heading {
  EAST("+X", 1, 0),
  WEST("−X", -1, 0),
  NORTH("+Y", 0, 1),
  SOUTH("−Y", 0, -1);

  private final String label;
  private final int x;
  private final int y;

  Heading(String label, int x, int y) {
    this.label = label;
    this.x = x;
    this.y = y;
  }

  /** The positive directions in which a frame can move. */
  public static List<Heading> axes(Frame frame) {
    return Stream.of(EAST, NORTH)
        .filter(axis -> !frame.held().contains(axis == EAST ? Direction.UX : Direction.UY))
        .toList();
  }

  /** Both senses of each of those. */
  public static List<Heading> senses(Frame frame) {
    return Stream.of(values()).filter(each -> axes(frame).contains(each.axis())).toList();
  }

  /** Such as "+X". */
  public String label() {
    return label;
  }

  /** X or Y. */
  public String letter() {
    return label.substring(1);
  }

  public Vector along() {
    return new Vector(x, y, 0);
  }

  /** To its left, as seen from above. */
  public Vector across() {
    return Vector.Z.cross(along());
  }

  /** The positive heading of the same axis. */
  public Heading axis() {
    return this == EAST || this == WEST ? EAST : NORTH;
  }

  public double sign() {
    return this == axis() ? 1 : -1;
  }

  /** The heading a quarter turn to its left. */
  public Heading left() {
    return switch (this) {
      case EAST -> NORTH;
      case NORTH -> WEST;
      case WEST -> SOUTH;
      case SOUTH -> EAST;
    };
  }
}
