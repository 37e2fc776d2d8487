package org.prumo.slab.model;

import java.util.List;

/** One of the four layers of bars in a slab. */
public enum Course {
  BOTTOM_X(false, Way.X),
  BOTTOM_Y(false, Way.Y),
  TOP_X(true, Way.X),
  TOP_Y(true, Way.Y);

  public static final List<Course> ALL = List.of(values());

  private final boolean top;
  private final Way way;

  Course(boolean top, Way way) {
    this.top = top;
    this.way = way;
  }

  public static Course of(boolean top, Way way) {
    return ALL.get((top ? 2 : 0) + way.index());
  }

  public boolean isTop() {
    return top;
  }

  public Way way() {
    return way;
  }

  /** The other course at the same face. */
  public Course crossing() {
    return of(top, way.other());
  }

  /** The sign of the moments that stretch it. */
  public int sign() {
    return top ? -1 : 1;
  }

  public String face() {
    return top ? "top" : "bottom";
  }

  /** Such as "top x". */
  public String title() {
    return face() + " " + way.key();
  }

  /** Such as "TopX", to end the name of a value. */
  public String key() {
    return (top ? "Top" : "Bottom") + way.name();
  }
}
