package org.prumo.sparse.api;

/** The matrix is indefinite, or singular to working precision. */
public final class NotPositiveDefiniteException extends RuntimeException {
  private final int unknown;
  private final double[] mode;
  private final boolean negative;

  NotPositiveDefiniteException(int unknown, double[] mode, boolean negative) {
    super("The matrix is " + (negative ? "indefinite" : "singular") + " at unknown " + unknown);
    this.unknown = unknown;
    this.mode = mode;
    this.negative = negative;
  }

  /** An unknown that takes part in the mode: the one whose pivot failed, if one did. */
  public int unknown() {
    return unknown;
  }

  /** A vector x, its largest entry 1, for which xᵀAx is negative or negligible. */
  public double[] mode() {
    return mode.clone();
  }

  /** Whether xᵀAx is clearly negative, rather than lost in rounding. */
  public boolean negative() {
    return negative;
  }
}
