package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.DEGREE;

import org.prumo.design.api.Calculation;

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

  /**
   * The greatest cot θ, from 1 to a limit, at which struts bear a load.
   *
   * @param load as a share of k, where the struts bear k·(cot θ + cot α)/(1 + cot²θ)
   */
  public static Truss flattest(double limit, double alpha, double load) {
    double discriminant = 1 - 4 * load * (load - new Truss(1, alpha).cotAlpha());
    double cot = discriminant < 0 ? 1 : (1 + Math.sqrt(discriminant)) / (2 * load);
    return new Truss(Math.max(1, Math.min(limit, cot * (1 - 1e-12))), alpha);
  }

  /** Names its angles in a calculation. */
  public void show(Calculation calc) {
    if (calc.isRecording()) {
      calc.given("θ", theta(), DEGREE, "angle of the struts");
      calc.given("α", alpha, DEGREE, "angle of the links");
    }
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
