package org.prumo.solver.bar;

import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Rigidity;
import org.prumo.solver.api.Side;

/**
 * An unloaded bar under a constant axial force. Over its flexible length M″ = k·M, so its moments
 * are a sine wave through those at the ends, or in tension a hyperbolic one.
 */
final class SinusoidalDiagram extends UnloadedDiagram {
  private static final double NEGLIGIBLE = 1e-17;

  private final Span span;
  private final double axial;
  private final double torque;
  private final Wave inXy;
  private final Wave inXz;

  SinusoidalDiagram(Element element, double[] motions) {
    super(element, motions);
    span = element.span();
    double[] deformations = new double[Span.DEFORMATIONS];
    double[] stresses = new double[Span.DEFORMATIONS];
    span.deform(motions, deformations);
    element.stress(deformations, stresses);
    axial = stresses[0];
    torque = stresses[1];
    inXy = Wave.of(element, Plane.XY, deformations, stresses);
    inXz = Wave.of(element, Plane.XZ, deformations, stresses);
  }

  /** One plane: the moments and the shear at the flexible length's ends, and the zones' shears. */
  private record Wave(
      double k, double start, double shear, double end, double headShear, double tailShear) {
    static Wave of(Element element, Plane plane, double[] deformations, double[] stresses) {
      Span span = element.span();
      Rigidity rigidity = span.bar().rigidity();
      int slot = plane.slot();
      double force = element.startForce(plane);
      double k = force / (plane.bending(rigidity) * (1 + force / plane.shear(rigidity)));
      double headShear = force * deformations[slot] - stresses[slot + 1];
      double tailShear = force * deformations[slot + 2] - stresses[slot + 1];
      double start = headShear * span.head() - stresses[slot];
      double end = stresses[slot + 2] - tailShear * span.tail();
      double length = span.flexible();
      double phase = k * length * length;
      double shear = (end - start * series(phase, 0)) / (length * series(phase, 1));
      return new Wave(k, start, shear, end, headShear, tailShear);
    }
  }

  /** With z = x², the first is cosh x and the second sinh(x)/x; for z = −x², their circular kin. */
  private static double series(double z, int first) {
    double sum = 1;
    double term = 1;
    for (int n = first + 1; Math.abs(term) > NEGLIGIBLE; n += 2) {
      term *= z / (n * (n + 1.0));
      sum += term;
    }
    return sum;
  }

  @Override
  public Forces forces(double at, Side side) {
    double x = Math.max(0, Math.min(length(), at)) - span.head();
    double probe = x + (side == Side.AFTER ? 1 : -1) * Curve.SAME_PLACE * length();
    if (span.head() > 0 && probe < 0) {
      return inZone(inXy.start, inXy.headShear, inXz.start, inXz.headShear, x);
    }
    if (span.tail() > 0 && probe > span.flexible()) {
      return inZone(inXy.end, inXy.tailShear, inXz.end, inXz.tailShear, x - span.flexible());
    }
    double evenY = series(inXy.k * x * x, 0);
    double oddY = x * series(inXy.k * x * x, 1);
    double evenZ = series(inXz.k * x * x, 0);
    double oddZ = x * series(inXz.k * x * x, 1);
    return new Forces(
        axial,
        inXy.k * inXy.start * oddY + inXy.shear * evenY,
        inXz.k * inXz.start * oddZ + inXz.shear * evenZ,
        torque,
        inXz.start * evenZ + inXz.shear * oddZ,
        inXy.start * evenY + inXy.shear * oddY);
  }

  private Forces inZone(double mz, double vy, double my, double vz, double past) {
    return new Forces(axial, vy, vz, torque, my + vz * past, mz + vy * past);
  }

  @Override
  public Range range(Force force) {
    return curves().range(force);
  }
}
