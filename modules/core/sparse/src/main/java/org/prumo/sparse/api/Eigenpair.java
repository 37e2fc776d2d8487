package org.prumo.sparse.api;

/** A solution of K x = λ M x. */
public final class Eigenpair {
  private final double value;
  private final double[] vector;

  Eigenpair(double value, double[] vector) {
    this.value = value;
    this.vector = vector;
  }

  /** The eigenvalue λ. */
  public double value() {
    return value;
  }

  /** A copy of x, scaled so that xᵀMx = 1 and its largest entry is positive. */
  public double[] vector() {
    return vector.clone();
  }
}
