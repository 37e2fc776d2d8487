package org.prumo.model.api;

/** A member's local axes, as unit vectors in the global ones. */
public record Axes(Vector x, Vector y, Vector z) {
  /** A member that leans less than this is vertical, so that rounding cannot turn its section. */
  private static final double VERTICAL_LEAN = 1e-3;

  /** Local y is horizontal, or global Y for a vertical member, before the roll about x. */
  public static Axes along(Vector direction, double roll) {
    Vector x = direction.unit();
    Vector level = Vector.Z.cross(x);
    Vector y = (level.length() < VERTICAL_LEAN ? Vector.Y.minus(x.times(x.y())) : level).unit();
    Vector rolled = y.times(Math.cos(roll)).plus(x.cross(y).times(Math.sin(roll)));
    return new Axes(x, rolled, x.cross(rolled));
  }

  public Vector toLocal(Vector global) {
    return new Vector(x.dot(global), y.dot(global), z.dot(global));
  }

  public Vector toGlobal(Vector local) {
    return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
  }
}
