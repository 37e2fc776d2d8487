package org.prumo.beam.forces;

/** The greatest size of one force at a place, and the loading that gives it. */
public record Effect(double size, Pattern pattern) {

  /** A share of the way to another, named after the larger. */
  public Effect towards(Effect other, double share) {
    return new Effect(
        size + share * (other.size - size), other.size > size ? other.pattern : pattern);
  }

  public Effect larger(Effect other) {
    return other.size > size ? other : this;
  }
}
