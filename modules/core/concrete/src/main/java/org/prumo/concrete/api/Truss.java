package org.prumo.concrete.api;

/**
 * The truss that carries shear and torsion. Where a code has one model for struts at 45° and
 * another for flatter ones, cot θ = 1 chooses the first.
 *
 * @param cotTheta of the struts' angle to the axis
 * @param alpha the links' angle to the axis, from π/4 to π/2
 */
public record Truss(double cotTheta, double alpha) {
  public static final double UPRIGHT = Math.PI / 2;

  /** With upright links. */
  public static Truss of(double cotTheta) {
    return new Truss(cotTheta, UPRIGHT);
  }

  public double theta() {
    return Math.atan2(1, cotTheta);
  }

  public boolean isUpright() {
    return Math.abs(alpha - UPRIGHT) < 1e-9;
  }

  public double cotAlpha() {
    return isUpright() ? 0 : 1 / Math.tan(alpha);
  }

  public double sinAlpha() {
    return isUpright() ? 1 : Math.sin(alpha);
  }
}
