package org.prumo.solver.api;

/** The six forces that act together in a cross-section, with the signs of {@link Force}. */
public record Forces(double n, double vy, double vz, double t, double my, double mz) {
  public static final Forces ZERO = new Forces(0, 0, 0, 0, 0, 0);

  /** One of the given force, and none of the others. */
  public static Forces unit(Force force) {
    return new Forces(
        force == Force.N ? 1 : 0,
        force == Force.VY ? 1 : 0,
        force == Force.VZ ? 1 : 0,
        force == Force.T ? 1 : 0,
        force == Force.MY ? 1 : 0,
        force == Force.MZ ? 1 : 0);
  }

  public double get(Force force) {
    return switch (force) {
      case N -> n;
      case VY -> vy;
      case VZ -> vz;
      case T -> t;
      case MY -> my;
      case MZ -> mz;
    };
  }

  /** These forces plus a multiple of others. */
  public Forces plus(Forces other, double factor) {
    return new Forces(
        n + factor * other.n,
        vy + factor * other.vy,
        vz + factor * other.vz,
        t + factor * other.t,
        my + factor * other.my,
        mz + factor * other.mz);
  }

  public Forces times(double factor) {
    return ZERO.plus(this, factor);
  }

  /** The sum of each force times its weight. */
  public double dot(Forces weights) {
    return n * weights.n
        + vy * weights.vy
        + vz * weights.vz
        + t * weights.t
        + my * weights.my
        + mz * weights.mz;
  }
}
