package org.prumo.concrete.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.prumo.concrete.mechanics.Meridian;
import org.prumo.concrete.mechanics.Roots;

/**
 * All the forces that a section resists, as a table that answers in a few steps. Its facets are
 * chords of the true surface, so it lies just inside wherever that is convex. A strength reduction
 * factor dents the surface, and there the table may lie just outside. It is immutable; share it
 * between equal sections.
 */
public final class InteractionSurface {
  private static final int ANGLES = 96;
  private static final int STATES_TO_A_STAGE = 40;
  private static final int QUADRANT = 32;
  private static final int DIRECTIONS = 4 * QUADRANT;

  private final BiaxialSection section;
  private final double width;
  private final double depth;
  private final double mostCompression;
  private final Half tension;
  private final Half compression;

  public InteractionSurface(BiaxialSection section) {
    this.section = section;
    width = section.outline().width();
    depth = section.outline().depth();
    mostCompression = section.compression();
    double[] states =
        IntStream.rangeClosed(0, 3 * STATES_TO_A_STAGE)
            .filter(i -> i % (i < STATES_TO_A_STAGE ? 4 : i > 2 * STATES_TO_A_STAGE ? 2 : 1) == 0)
            .mapToDouble(i -> (double) i / STATES_TO_A_STAGE)
            .toArray();
    Thrust[][] meridians = new Thrust[ANGLES][states.length];
    for (int i = 0; i < ANGLES; i++) {
      Meridian meridian = section.meridian(2 * Math.PI * i / ANGLES, width, depth);
      Arrays.setAll(meridians[i], state -> meridian.forces(states[state]));
    }
    tension = new Half(meridians, meridians[0][0], 16);
    compression = new Half(meridians, meridians[0][states.length - 1], 64);
  }

  public BiaxialSection section() {
    return section;
  }

  /**
   * The share of the resistance that forces use when all three grow in proportion; 1 is on the
   * surface. Where the surface is convex, so is this function.
   */
  public double utilisation(double n, double my, double mz) {
    return n > 0
        ? tension.utilisation(n, my, mz)
        : Math.max(compression.utilisation(n, my, mz), -n / mostCompression);
  }

  public double utilisation(Thrust forces) {
    return utilisation(forces.n(), forces.my(), forces.mz());
  }

  /**
   * The resistance along a moment's direction at its axial force; zero if that alone is too much.
   */
  public double resistance(Thrust acting) {
    double n = acting.n();
    if (utilisation(n, 0, 0) >= 1) {
      return 0;
    }
    double my = acting.moment() == 0 ? 1 : acting.my() / acting.moment();
    double mz = acting.moment() == 0 ? 0 : acting.mz() / acting.moment();
    double beyond = (tension.pole.n() - compression.pole.n()) * (width + depth);
    return Roots.between(moment -> utilisation(n, moment * my, moment * mz) - 1, 0, beyond);
  }

  /** The closed contour of moments at an axial force; empty if the section cannot bear it. */
  public List<Thrust> contour(double n) {
    Half half = n > 0 ? tension : compression;
    if (n / half.pole.n() >= 1 || -n > mostCompression) {
      return List.of();
    }
    return IntStream.rangeClosed(0, DIRECTIONS)
        .mapToObj(i -> half.point(n, i % DIRECTIONS))
        .toList();
  }

  /** A direction's place round the diamond |a| + |b| = 1, from 0 to the number of directions. */
  private static double bearing(double a, double b) {
    double share = b / (Math.abs(a) + Math.abs(b));
    return QUADRANT * (a < 0 ? 2 - share : b < 0 ? 4 + share : share);
  }

  private static double diamond(int direction) {
    return Math.abs(Math.floorMod(direction, DIRECTIONS) - 2.0 * QUADRANT) / QUADRANT - 1;
  }

  /**
   * The part between no axial force and one pole, cut into contours. Each is measured from the line
   * that joins the origin to the pole, which lies inside them all however uneven the bars are.
   */
  private final class Half {
    private final Thrust pole;
    private final double[] levels;
    private final double[][] radii;

    Half(Thrust[][] meridians, Thrust pole, int count) {
      this.pole = pole;
      levels = new double[count + 1];
      radii = new double[count + 1][DIRECTIONS + 1];
      Arrays.setAll(levels, level -> (double) level / count);
      for (int level = 0; level < count; level++) {
        cut(meridians, pole.times(levels[level]), radii[level]);
      }
    }

    private void cut(Thrust[][] meridians, Thrust centre, double[] radius) {
      double[] as = new double[ANGLES];
      double[] bs = new double[ANGLES];
      for (int i = 0; i < ANGLES; i++) {
        Thrust point = crossing(meridians[i], centre);
        as[i] = (point.my() - centre.my()) / depth;
        bs[i] = (point.mz() - centre.mz()) / width;
      }
      for (int i = 0; i < ANGLES; i++) {
        int next = (i + 1) % ANGLES;
        double from = bearing(as[i], bs[i]);
        double turn =
            (bearing(as[next], bs[next]) - from + 1.5 * DIRECTIONS) % DIRECTIONS - DIRECTIONS / 2.0;
        int last = (int) Math.floor(Math.max(from, from + turn) + 1e-9);
        for (int ray = (int) Math.ceil(Math.min(from, from + turn) - 1e-9);
            ray <= last && Math.abs(turn) > 1e-9;
            ray++) {
          double found =
              (as[i] * bs[next] - bs[i] * as[next])
                  / (diamond(ray) * (bs[next] - bs[i])
                      - diamond(ray - QUADRANT) * (as[next] - as[i]));
          int slot = Math.floorMod(ray, DIRECTIONS);
          if (found > 0 && (radius[slot] == 0 || found < radius[slot])) {
            radius[slot] = found;
          }
        }
      }
      radius[DIRECTIONS] = radius[0];
    }

    /** Where a reduction factor folds a meridian, the nearest of its crossings counts. */
    private Thrust crossing(Thrust[] meridian, Thrust centre) {
      Thrust nearest = centre;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 1; i < meridian.length; i++) {
        double before = meridian[i - 1].n() - centre.n();
        double after = meridian[i].n() - centre.n();
        if ((before > 0) != (after > 0)) {
          Thrust point = meridian[i - 1].towards(meridian[i], before / (before - after));
          double distance =
              Math.abs(point.my() - centre.my()) / depth
                  + Math.abs(point.mz() - centre.mz()) / width;
          if (distance < least) {
            least = distance;
            nearest = point;
          }
        }
      }
      return nearest;
    }

    private double radius(int level, int ray, double beyond) {
      double first = radii[level][ray];
      double second = radii[level][ray + 1];
      return first * second == 0 ? 0 : first * second / (second + beyond * (first - second));
    }

    double utilisation(double n, double my, double mz) {
      double axial = n / pole.n();
      double a = (my - axial * pole.my()) / depth;
      double b = (mz - axial * pole.mz()) / width;
      double moment = Math.abs(a) + Math.abs(b);
      if (moment == 0) {
        return Math.abs(axial);
      }
      double bearing = bearing(a, b);
      int ray = Math.min((int) bearing, DIRECTIONS - 1);
      int low = 0;
      int high = levels.length - 1;
      while (high - low > 1) {
        int middle = (low + high) >>> 1;
        if (radius(middle, ray, bearing - ray) * axial > moment * levels[middle]) {
          low = middle;
        } else {
          high = middle;
        }
      }
      double near = radius(low, ray, bearing - ray);
      double far = radius(high, ray, bearing - ray);
      return near == 0
          ? Double.POSITIVE_INFINITY
          : (moment * (levels[high] - levels[low]) + axial * (near - far))
              / (near * levels[high] - far * levels[low]);
    }

    Thrust point(double n, int ray) {
      double axial = n / pole.n();
      double place = axial * (levels.length - 1);
      int low = (int) place;
      double radius = radii[low][ray] + (place - low) * (radii[low + 1][ray] - radii[low][ray]);
      return new Thrust(
          n,
          axial * pole.my() + radius * diamond(ray) * depth,
          axial * pole.mz() + radius * diamond(ray - QUADRANT) * width);
    }
  }
}
