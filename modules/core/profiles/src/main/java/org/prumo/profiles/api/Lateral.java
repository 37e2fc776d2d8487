package org.prumo.profiles.api;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.design.api.Calculation;

/**
 * How a length between restraints against twist buckles sideways.
 *
 * @param moments about y, over that length
 * @param critical the peak moment at which it buckles elastically; infinite if it cannot
 * @param length the unbraced length to use with the gradient factor, for codes that go by length
 */
public record Lateral(Moments moments, double critical, double length, double gradient) {

  /** Held sideways throughout. */
  public static Lateral held(Moments moments) {
    return new Lateral(moments, Double.POSITIVE_INFINITY, 0, 1);
  }

  /** Between forks, by the closed form with a given factor C1. */
  public static Lateral given(Piece piece, Moments moments, double length, double c1) {
    return length == 0 || !piece.canTip()
        ? held(moments)
        : new Lateral(moments, c1 * uniform(piece, length), length, c1);
  }

  /**
   * By the eigenvalue solution. The unbraced length is the one that gives the same critical moment
   * with the gradient factor; between plain forks it is never less than the true length.
   */
  public static Lateral solved(Piece piece, Moments moments, TippingBeam beam) {
    double critical =
        piece.canTip() && moments.size() > 0
            ? beam.factor(piece) * moments.size()
            : Double.POSITIVE_INFINITY;
    if (Double.isInfinite(critical)) {
      return held(moments);
    }
    boolean plain = beam.holds().isPlain();
    double gradient = plain ? moments.gradientFactor() : 1;
    double low = plain ? beam.length() : 0;
    double high = 50 * beam.length();
    for (int step = 0; step < 32; step++) {
      double length = (low + high) / 2;
      if (gradient * uniform(piece, length) > critical) {
        low = length;
      } else {
        high = length;
      }
    }
    return new Lateral(moments, critical, high, gradient);
  }

  /** The critical uniform moment between forks; an unequal angle is bent the worse way. */
  public static double uniform(Piece piece, double length) {
    Properties p = piece.properties();
    double euler = PI * PI * piece.e() * p.z().inertia() / (length * length);
    double half = p.wagner() / 2;
    return euler
        * (sqrt(p.iw() / p.z().inertia() + piece.g() * p.j() / euler + half * half) - half);
  }

  public boolean isHeld() {
    return Double.isInfinite(critical);
  }

  /** Names the length and the gradient factor in a calculation. */
  public void describe(Calculation calc) {
    calc.given(
        "Lb", length, M, "unbraced length, with the effect of load height and partial restraints");
    calc.given("Cb", gradient, NONE, "for the moment's gradient");
  }
}
