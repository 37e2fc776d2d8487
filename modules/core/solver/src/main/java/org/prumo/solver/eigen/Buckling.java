package org.prumo.solver.eigen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.prumo.solver.api.BucklingMode;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.UnstableException;
import org.prumo.solver.bar.Curve;
import org.prumo.solver.bar.Element;
import org.prumo.solver.bar.Span;
import org.prumo.solver.nonlinear.Settled;
import org.prumo.solver.nonlinear.Settling;
import org.prumo.solver.statics.Layout;
import org.prumo.solver.statics.Prestress;
import org.prumo.sparse.api.Eigenpair;

/**
 * Critical factors. The exact stiffness is not linear in the factor, but over parts of bars that
 * are short beside the buckled wave it nearly is. So a linear eigenproblem on its secant gives the
 * shapes, and the factor of each is the one at which its exact energy vanishes.
 */
public final class Buckling {
  /** The phase that a part is cut to, and the most it may reach; none buckles below π/2. */
  private static final double PART_PHASE = 1;

  private static final double MOST_PHASE = 1.45;
  private static final int MOST_PARTS = 1000;

  /** The error of a factor is about the square of its distance from the linear estimate. */
  private static final double AGREED = 5e-4;

  private static final double EXACT = 1e-9;
  private static final int ENERGY_STEPS = 6;
  private static final int MOST_TRIES = 40;
  private static final double GROWTH = 4;

  /** Buckling in pure shear has no shape of finite wave, so the search stops this close to it. */
  private static final double NEAR_SHEAR = 0.998;

  private final Layout layout;
  private final String sought;
  private final Frame acting;
  private final Prestress prestress;
  private final List<String> warnings = new ArrayList<>();
  private final double[] compressions;
  private final int count;

  private @Nullable Subdivision subdivision;
  private List<Eigenpair> estimates = List.of();
  private double secant;

  private Buckling(Settling frame, Loading loading, int count) {
    this.count = count;
    layout = frame.statics().layout();
    sought = "the critical load of " + loading.name();
    Settled settled = frame.settle(loading);
    acting = settled.whatActs(layout.frame());
    prestress = new Prestress(settled.solution());
    if (settled.hasLetGo()) {
      warnings.add(
          "The critical load of "
              + loading.name()
              + " leaves out the bars that are slack and the supports that have let go under it,"
              + " though they may take hold again as the structure moves.");
    }
    compressions =
        IntStream.range(0, acting.bars().size()).mapToDouble(this::compression).toArray();
  }

  /** The lowest positive critical factors of a loading, ascending. */
  public static List<BucklingMode> of(Settling frame, Loading loading, int count) {
    return count <= 0 ? List.of() : new Buckling(frame, loading, count).find();
  }

  private double compression(int bar) {
    Curve force = prestress.axial(bar);
    Span span = layout.spans().get(bar);
    double most = force == null ? 0 : -span.flexibleRange(force).min();
    return most > prestress.negligible() ? most : 0;
  }

  /** The least factor at which a bar reaches a phase. */
  private double factorAt(double phase) {
    double least = Double.POSITIVE_INFINITY;
    for (int bar = 0; bar < compressions.length; bar++) {
      if (compressions[bar] > 0) {
        least =
            Math.min(
                least, Element.compression(layout.spans().get(bar), phase) / compressions[bar]);
      }
    }
    return least;
  }

  private boolean pushesSomethingRigid() {
    return prestress.pushesAnArm()
        || IntStream.range(0, compressions.length)
            .mapToObj(prestress::axial)
            .anyMatch(force -> force != null && force.range().min() < -prestress.negligible());
  }

  private List<BucklingMode> find() {
    double euler = factorAt(Math.PI);
    if (Double.isInfinite(euler) && !pushesSomethingRigid()) {
      return List.of();
    }
    double ceiling =
        Math.min(NEAR_SHEAR * factorAt(Double.POSITIVE_INFINITY), factorAt(MOST_PARTS));
    aimAt(Double.isInfinite(euler) ? 1 : Math.min(euler, ceiling));
    List<BucklingMode> modes = new ArrayList<>();
    while (modes.size() < count) {
      Optional<BucklingMode> next = mode(modes.size(), ceiling);
      if (next.isEmpty()) {
        break;
      }
      modes.add(next.get());
    }
    modes.sort((one, other) -> Double.compare(one.factor(), other.factor()));
    return List.copyOf(modes);
  }

  private Optional<BucklingMode> mode(int number, double ceiling) {
    for (int tries = 0; tries < MOST_TRIES && subdivision != null; tries++) {
      Subdivision finer = subdivision;
      boolean found = number < estimates.size();
      double estimate = found ? estimates.get(number).value() : Double.POSITIVE_INFINITY;
      if (!found && (secant >= ceiling || Double.isInfinite(ceiling))) {
        return Optional.empty();
      }
      if (estimate >= ceiling && secant >= ceiling) {
        return Optional.of(atCeiling(finer, number, ceiling));
      }
      if (estimate >= ceiling || !isFineEnough(finer, estimate)) {
        aimAt(Math.min(Math.min(estimate, ceiling), GROWTH * secant));
        continue;
      }
      double[] motions = finer.motions(estimates.get(number));
      double factor = balancingFactor(finer, motions, estimate, ceiling);
      if (Math.abs(factor - estimate) <= AGREED * factor) {
        return Optional.of(new BucklingMode(factor, finer.shape(motions, factor, warnings)));
      }
      aimAt(Math.min(factor, GROWTH * secant));
    }
    throw new UnstableException("The search for " + sought + " did not converge.", List.of());
  }

  /** The search can go no higher, so the factor given is one that the true one exceeds. */
  private BucklingMode atCeiling(Subdivision finer, int number, double ceiling) {
    List<String> doubts = new ArrayList<>(warnings);
    doubts.add(
        "A factor for "
            + sought
            + " is a lower bound: beyond it a bar buckles in shear, or in waves too short to"
            + " follow.");
    return new BucklingMode(
        ceiling, finer.shape(finer.motions(estimates.get(number)), ceiling, doubts));
  }

  private double phase(int bar, double factor) {
    return compressions[bar] == 0
        ? 0
        : Element.phase(layout.spans().get(bar), factor * compressions[bar]);
  }

  private boolean isFineEnough(Subdivision finer, double factor) {
    return IntStream.range(0, compressions.length)
        .allMatch(bar -> phase(bar, factor) <= MOST_PHASE * finer.count(bar));
  }

  private void aimAt(double factor) {
    Subdivision finer = subdivision;
    if (finer == null || !isFineEnough(finer, factor)) {
      int[] counts =
          IntStream.range(0, compressions.length)
              .map(bar -> (int) Math.max(1, Math.ceil(phase(bar, factor) / PART_PHASE)))
              .toArray();
      finer = new Subdivision(acting, prestress, counts, layout.progress());
      subdivision = finer;
    }
    secant = factor;
    estimates = finer.estimates(factor, count, sought);
  }

  /** The factor at which a shape takes no energy, by the secant method. */
  private static double balancingFactor(
      Subdivision finer, double[] motions, double estimate, double ceiling) {
    double previous = 0;
    double previousEnergy = finer.energy(motions, 0);
    double factor = estimate;
    for (int step = 0;
        step < ENERGY_STEPS && Math.abs(factor - previous) > EXACT * factor;
        step++) {
      double energy = finer.energy(motions, factor);
      double next = factor - energy * (factor - previous) / (energy - previousEnergy);
      if (!Double.isFinite(next)) {
        break;
      }
      previous = factor;
      previousEnergy = energy;
      factor = Math.max(factor / 2, Math.min(next, Math.min(2 * factor, ceiling)));
    }
    return factor;
  }
}
