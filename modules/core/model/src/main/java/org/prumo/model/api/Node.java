package org.prumo.model.api;

/**
 * A named point.
 *
 * @param mass acts along all three axes, and has no weight
 */
public record Node(String id, Vector position, double mass) {
  /** Things nearer than this touch, and are joined. */
  public static final double TOUCH = 1e-3;
}
