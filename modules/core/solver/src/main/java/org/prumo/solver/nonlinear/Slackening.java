package org.prumo.solver.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.UnstableException;
import org.prumo.solver.statics.Layout;
import org.prumo.solver.statics.Motion;
import org.prumo.solver.statics.Solution;
import org.prumo.solver.statics.Statics;

/**
 * Finds the gaps of one loading by the active-set method of Goldfarb and Idnani (1983). Each step
 * opens one gap and lowers the energy, so it cannot cycle. Where opening a gap leaves a mechanism,
 * the frame moves until another gap closes; only if none does, it falls.
 */
final class Slackening {
  /** Shares of the largest force: what is rounding, and what the final answer must meet. */
  private static final double ROUNDING = 1e-9;

  private static final double SETTLED = 1e-5;

  /** A gap that closes more slowly than this, for each unit that another opens, stays as it is. */
  private static final double STILL = 1e-9;

  /** Below this stiffness against a gap, rounding might be hiding a mechanism. */
  private static final double SUSPECT = 1e-6;

  private static final int ROUNDS_FOR_A_PART = 20;
  private static final int PARTS_IN_A_ROUND = 16;

  private final Statics statics;
  private final Influence influence;
  private final Loading loading;
  private final List<OneWay> parts;
  private final OpenGaps open = new OpenGaps();
  private final double[] widths;
  private final boolean[] likely;

  /**
   * Prepares the search.
   *
   * @param likely parts to try first. A frame that may lean either way then leans as it did before.
   */
  Slackening(Statics statics, Influence influence, Loading loading, Set<OneWay> likely) {
    this.statics = statics;
    this.influence = influence;
    this.loading = loading;
    parts = influence.parts();
    widths = new double[parts.size()];
    this.likely = new boolean[parts.size()];
    for (int part = 0; part < parts.size(); part++) {
      this.likely[part] = likely.contains(parts.get(part));
    }
  }

  Settled settle() {
    Solution linear = statics.solve(loading);
    double[] closed = influence.forces(linear);
    double size = Arrays.stream(closed).map(Math::abs).reduce(linear.size(), Math::max);
    for (int round = 0; round <= ROUNDS_FOR_A_PART * parts.size(); round++) {
      statics.layout().progress().report("Settling " + loading.name());
      double[] forces = forces(closed);
      List<Integer> worst = worst(forces, ROUNDING * size);
      if (worst.isEmpty()) {
        return open.size() == 0 ? new Settled(linear, Set.of()) : confirm(size);
      }
      for (int part : worst) {
        double force = closed[part];
        for (int place = 0; place < open.size(); place++) {
          force += widths[open.part(place)] * open.column(place).forces[part];
        }
        if (force < -ROUNDING * size) {
          letGo(part, force, influence.column(part, forces, loading.name()));
        }
      }
    }
    throw unsettled();
  }

  /** The parts to try next; none if no force is negative. */
  private List<Integer> worst(double[] forces, double rounding) {
    return IntStream.range(0, forces.length)
        .filter(part -> forces[part] < -rounding)
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(part -> !likely[part])
                .thenComparingDouble(part -> forces[part]))
        .limit(PARTS_IN_A_ROUND)
        .toList();
  }

  private double[] forces(double[] closed) {
    double[] forces = closed.clone();
    for (int place = 0; place < open.size(); place++) {
      double width = widths[open.part(place)];
      double[] unit = open.column(place).forces;
      for (int part = 0; part < forces.length; part++) {
        forces[part] += width * unit[part];
      }
    }
    for (int place = 0; place < open.size(); place++) {
      forces[open.part(place)] = 0;
    }
    return forces;
  }

  /** Opens a gap until its part is free of force, closing any others that come to nothing. */
  private void letGo(int part, double force, Influence.Column column) {
    double left = force;
    while (true) {
      double[] border = open.border(part, column);
      double pivot = border[open.size()];
      double[] following = open.following(border);
      double step = OpenGaps.resists(pivot, column) ? -left / pivot : Double.POSITIVE_INFINITY;
      int closes = -1;
      for (int place = 0; place < following.length; place++) {
        if (following[place] < -STILL && widths[open.part(place)] < -following[place] * step) {
          step = widths[open.part(place)] / -following[place];
          closes = place;
        }
      }
      if (Double.isInfinite(step)) {
        throw collapse(part, following);
      }
      widths[part] += step;
      left += step * pivot;
      for (int place = 0; place < following.length; place++) {
        widths[open.part(place)] = Math.max(0, widths[open.part(place)] + step * following[place]);
      }
      if (closes < 0) {
        open.add(part, column, border);
        return;
      }
      widths[open.part(closes)] = 0;
      open.remove(closes);
    }
  }

  /** Solves the frame with its gaps, and checks the answer against what was asked of it. */
  private Settled confirm(double size) {
    List<FrameLoad> loads = new ArrayList<>(loading.loads());
    Set<OneWay> idle = new HashSet<>();
    for (int place = 0; place < open.size(); place++) {
      OneWay part = parts.get(open.part(place));
      loads.add(part.gap(widths[open.part(place)]));
      idle.add(part);
    }
    Settled settled = new Settled(statics.solve(new Loading(loading.name(), loads)), idle);
    if (open.weakest() < SUSPECT) {
      refuseIfMechanism(settled);
    }
    double[] forces = influence.forces(settled.solution());
    if (IntStream.range(0, forces.length)
        .anyMatch(i -> (widths[i] > 0 ? Math.abs(forces[i]) : -forces[i]) > SETTLED * size)) {
      throw unsettled();
    }
    return settled;
  }

  private void refuseIfMechanism(Settled settled) {
    Layout layout = statics.layout();
    try {
      Statics.firstOrder(new Layout(settled.whatActs(layout.frame()), layout.progress()));
    } catch (UnstableException mechanism) {
      throw new UnstableException(
          "Under "
              + loading.name()
              + " one-way members or supports let go. "
              + mechanism.getMessage(),
          mechanism.motion());
    }
  }

  private UnstableException collapse(int part, double[] following) {
    List<FrameLoad> gaps = new ArrayList<>(List.of(parts.get(part).gap(1)));
    for (int place = 0; place < following.length; place++) {
      gaps.add(parts.get(open.part(place)).gap(following[place]));
    }
    Solution moving = statics.solve(new Loading(loading.name(), gaps));
    Motion motion = new Motion(statics.layout(), moving.motions());
    return motion.refusal(
        "Under "
            + loading.name()
            + " the structure cannot stand: "
            + parts.get(part).lettingGo()
            + ", and then "
            + motion.describe()
            + " and nothing stops it.");
  }

  private UnstableException unsettled() {
    return new UnstableException(
        "No equilibrium was found under "
            + loading.name()
            + ": its one-way members and supports do not settle.",
        List.of());
  }
}
