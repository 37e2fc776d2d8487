package org.prumo.concrete.mechanics;

import org.prumo.concrete.api.Laws;
import org.prumo.concrete.api.Shape;

/**
 * A section at the point of failure, with its neutral axis at a given depth.
 *
 * @param curvature the greatest that no strain limit forbids
 * @param force the compression in the concrete, as a size
 * @param momentAboutTop of that force
 */
public record Failure(Laws laws, double x, double curvature, double force, double momentAboutTop) {
  /** Stands in for no limit on the bars' strain. */
  private static final double ENDLESS_STRAIN = 1;

  /** The depth over which a bar passes into the stress block. */
  private static final double BAR_SIZE = 0.02;

  /** The state for a neutral axis, which may lie outside the section. */
  public static Failure at(Laws laws, Shape shape, double deepestBar, double x) {
    double curvature = curvature(laws, shape.h(), deepestBar, x);
    if (x <= 0) {
      return new Failure(laws, x, curvature, 0, 0);
    }
    if (laws.block() > 0) {
      double depth = laws.block() * x;
      return new Failure(
          laws,
          x,
          curvature,
          laws.stress() * shape.areaAbove(depth),
          laws.stress() * shape.momentAbove(depth, 1));
    }
    double force = laws.stress() * shape.areaAbove(x);
    double moment = laws.stress() * shape.momentAbove(x, 1);
    Failure full = new Failure(laws, x, curvature, force, moment);
    Failure web = full.lessParabola(shape.b(), 0, shape.h());
    double flange = shape.flangeOnTop() ? 0 : shape.h() - shape.hf();
    return shape.isFlanged()
        ? web.lessParabola(shape.bf() - shape.b(), flange, flange + shape.hf())
        : web;
  }

  private static double curvature(Laws laws, double h, double deepestBar, double x) {
    double curvature = x > 0 ? laws.crushingStrain() / x : Double.POSITIVE_INFINITY;
    if (x < deepestBar) {
      curvature =
          Math.min(curvature, Math.min(laws.steelStrain(), ENDLESS_STRAIN) / (deepestBar - x));
    }
    if (x > h) {
      double pivot = h * (1 - laws.peakStrain() / laws.crushingStrain());
      curvature = laws.peakStrain() / (x - pivot);
    }
    return curvature;
  }

  /** Takes off what the parabola falls short of the full stress, in a strip of one width. */
  private Failure lessParabola(double width, double top, double bottom) {
    double length = laws.peakStrain() / curvature;
    double start = x - length;
    double from = Math.max(0, Math.min(1, (top - start) / length));
    double to = Math.max(0, Math.min(1, (bottom - start) / length));
    double n = laws.exponent();
    double fromPower = n == 2 ? from * from * from : Math.pow(from, n + 1);
    double toPower = n == 2 ? to * to * to : Math.pow(to, n + 1);
    double scale = laws.stress() * width * length;
    double lost = scale * (toPower - fromPower) / (n + 1);
    double lostMoment = start * lost + scale * length * (toPower * to - fromPower * from) / (n + 2);
    return new Failure(laws, x, curvature, force - lost, momentAboutTop - lostMoment);
  }

  /** Tension is positive. */
  public double strain(double depth) {
    return curvature * (depth - x);
  }

  /** In a bar, net of any concrete that it displaces; tension is positive. */
  public double stress(double depth) {
    double stress = laws.barStress(strain(depth));
    if (laws.displaced() && x > 0) {
      double inside = (laws.block() * x - depth) / BAR_SIZE + 0.5;
      stress += laws.stress() * Math.max(0, Math.min(1, inside));
    }
    return stress;
  }

  /** The moment of the concrete's compression about a depth; sagging is positive. */
  public double momentAbout(double depth) {
    return force * depth - momentAboutTop;
  }
}
