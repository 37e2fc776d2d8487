package org.prumo.model.api;

import java.util.function.ToDoubleFunction;

/** A translation with a rotation, or a force with a moment. */
public record Six(Vector linear, Vector angular) {
  public static final Six ZERO = new Six(Vector.ZERO, Vector.ZERO);

  /** The six whose components a function gives. */
  public static Six of(ToDoubleFunction<Direction> component) {
    double[] all = Direction.ALL.stream().mapToDouble(component).toArray();
    return new Six(new Vector(all[0], all[1], all[2]), new Vector(all[3], all[4], all[5]));
  }

  public double get(Direction direction) {
    return (direction.isRotation() ? angular : linear).component(direction.index() % 3);
  }

  public Six plus(Six other) {
    return new Six(linear.plus(other.linear), angular.plus(other.angular));
  }

  public Six times(double factor) {
    return new Six(linear.times(factor), angular.times(factor));
  }
}
