package org.prumo.concrete.mechanics;

import java.util.List;
import org.prumo.concrete.api.ColumnLaws;
import org.prumo.concrete.api.Laws;
import org.prumo.concrete.api.Outline;
import org.prumo.concrete.api.SectionBar;
import org.prumo.concrete.api.Thrust;
import org.prumo.design.api.Calculation;

/**
 * The states in which a section fails with its neutral axis at one angle. A state is named by a
 * number that runs from pure tension at 0, through a neutral axis at the compressed face at 1 and
 * at the far face at 2, to pure compression at 3.
 *
 * <p>Stresses are integrated round the outline by Green's theorem, with v across the neutral axis,
 * towards the compression, and u along it.
 */
public final class Meridian {
  public static final double TENSION = 0;
  public static final double COMPRESSION = 3;

  /** Stands in for no limit on the bars' strain. */
  private static final double ENDLESS_STRAIN = 1;

  private static final double[] PLACES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
  private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private final ColumnLaws code;
  private final Laws laws;
  private final List<SectionBar> bars;
  private final double alongY;
  private final double alongZ;
  private final double[] us;
  private final double[] vs;
  private final double top;
  private final double height;
  private final double deepestBar;

  /**
   * A plane of strain, in which shortening is positive.
   *
   * @param face the strain at the most compressed corner
   */
  public record Strains(double face, double curvature) {}

  /** The vector points from the neutral axis towards the compression, and may have any length. */
  public Meridian(Outline outline, List<SectionBar> bars, ColumnLaws code, double y, double z) {
    this.code = code;
    this.laws = code.laws();
    this.bars = bars;
    double length = Math.sqrt(y * y + z * z);
    alongY = y / length;
    alongZ = z / length;
    us = new double[outline.corners().size()];
    vs = new double[us.length];
    double highest = Double.NEGATIVE_INFINITY;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < us.length; i++) {
      Outline.Corner corner = outline.corners().get(i);
      us[i] = alongZ * corner.y() - alongY * corner.z();
      vs[i] = alongY * corner.y() + alongZ * corner.z();
      highest = Math.max(highest, vs[i]);
      lowest = Math.min(lowest, vs[i]);
    }
    top = highest;
    height = highest - lowest;
    double deepest = 0;
    for (SectionBar bar : bars) {
      deepest = Math.max(deepest, depth(bar));
    }
    deepestBar = deepest;
  }

  private double depth(SectionBar bar) {
    return top - alongY * bar.y() - alongZ * bar.z();
  }

  /** The angle from local y to the neutral axis. */
  public double angle() {
    return Math.atan(-alongY / alongZ);
  }

  public Strains strains(double state) {
    double stretch = Math.min(laws.steelStrain(), ENDLESS_STRAIN);
    if (state <= 1) {
      return new Strains(-stretch * (1 - state), stretch * state / deepestBar);
    }
    if (state <= 2) {
      double x = height * (state - 1) * Math.sqrt(state - 1);
      double curvature = laws.crushingStrain() / x;
      if (x < deepestBar) {
        curvature = Math.min(curvature, stretch / (deepestBar - x));
      }
      return new Strains(curvature * x, curvature);
    }
    double pivot = height * (1 - laws.peakStrain() / laws.crushingStrain());
    double curvature = laws.peakStrain() * (COMPRESSION - state) / (height - pivot);
    return new Strains(laws.peakStrain() + curvature * pivot, curvature);
  }

  /** The stretch of the bar that is farthest from the compressed face. */
  public double barStrain(Strains strains) {
    return strains.curvature * deepestBar - strains.face;
  }

  /** What the section resists in a state, with any strength reduction factor. */
  public Thrust forces(double state) {
    Strains strains = strains(state);
    double[] sums = new double[3];
    double full = strains.face <= 0 ? 0 : fullStressDepth(strains);
    if (strains.face > 0) {
      double neutral = Math.min(height, strains.face / strains.curvature);
      integrate(top - full, top, strains, true, sums);
      if (laws.block() == 0) {
        integrate(top - neutral, top - full, strains, false, sums);
      }
    }
    double compression = sums[0];
    double my = alongZ * sums[2] - alongY * sums[1];
    double mz = alongZ * sums[1] + alongY * sums[2];
    for (SectionBar bar : bars) {
      double depth = depth(bar);
      double strain = strains.face - strains.curvature * depth;
      double stress = laws.barStress(strain);
      if (laws.displaced() && strains.face > 0) {
        stress -=
            laws.block() > 0
                ? laws.stress() * Math.max(0, Math.min(1, (full - depth) / bar.diameter() + 0.5))
                : parabola(strain);
      }
      double force = stress * bar.area();
      compression += force;
      my += force * bar.z();
      mz += force * bar.y();
    }
    double phi = code.reduction().factor(laws, barStrain(strains), Calculation.QUIET);
    return new Thrust(-phi * compression, phi * my, phi * mz);
  }

  private double fullStressDepth(Strains strains) {
    if (strains.curvature <= 0) {
      return height;
    }
    double reach =
        laws.block() > 0 ? laws.block() * strains.face : strains.face - laws.peakStrain();
    return Math.max(0, Math.min(height, reach / strains.curvature));
  }

  private double parabola(double strain) {
    double left = Math.max(0, Math.min(1, 1 - strain / laws.peakStrain()));
    return laws.stress()
        * (1 - (laws.exponent() == 2 ? left * left : Math.pow(left, laws.exponent())));
  }

  /** Adds the force of a band of concrete, and its first moments in u and in v. */
  private void integrate(double low, double high, Strains strains, boolean full, double[] sums) {
    for (int i = 0; i < vs.length; i++) {
      int next = i + 1 == vs.length ? 0 : i + 1;
      double from = vs[i] < low ? low : vs[i] > high ? high : vs[i];
      double to = vs[next] < low ? low : vs[next] > high ? high : vs[next];
      if (Math.abs(to - from) < 1e-13) {
        continue;
      }
      double slope = (us[next] - us[i]) / (vs[next] - vs[i]);
      for (int point = 0; point < PLACES.length; point++) {
        double v = from + (to - from) * PLACES[point];
        double u = us[i] + slope * (v - vs[i]);
        double stress =
            full ? laws.stress() : parabola(strains.face - strains.curvature * (top - v));
        double force = WEIGHTS[point] * (to - from) * stress * u;
        sums[0] += force;
        sums[1] += force * u / 2;
        sums[2] += force * v;
      }
    }
  }
}
