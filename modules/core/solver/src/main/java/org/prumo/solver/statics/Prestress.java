package org.prumo.solver.statics;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.prumo.solver.bar.Curve;
import org.prumo.solver.bar.Element;

/** The axial forces of a solution, which stiffen or soften the frame. One number a bar is kept. */
public final class Prestress {
  /** An axial force below this share of the loads is rounding. */
  private static final double ROUNDING = 1e-10;

  private final Layout layout;
  private final BarLoads loads;
  private final double[] fromJoints;
  private final Map<Integer, double[]> arms;
  private final double size;

  public Prestress(Solution solution) {
    layout = solution.layout();
    loads = solution.loads();
    fromJoints = new double[layout.spans().size()];
    double largest = solution.size();
    for (int bar = 0; bar < fromJoints.length; bar++) {
      fromJoints[bar] = solution.pull(bar);
      if (layout.spans().get(bar).bar().tensionOnly()) {
        fromJoints[bar] -= Math.min(0, solution.leastAxialForce(bar));
      }
      largest = Math.max(largest, Math.abs(fromJoints[bar]));
    }
    size = largest;
    arms = Arms.under(solution);
    arms.values()
        .removeIf(
            arm -> Arrays.stream(arm).allMatch(k -> Math.abs(k) <= negligible() * layout.extent()));
  }

  /** The force below which an axial force is taken for rounding. */
  public double negligible() {
    return ROUNDING * size;
  }

  /** The axial force along a bar, unless it has none. */
  public @Nullable Curve axial(int bar) {
    Curve force = Element.axialForce(layout.spans().get(bar), loads.on(bar), fromJoints[bar]);
    return force.range().magnitude() <= negligible() ? null : force;
  }

  Element element(int bar) {
    return new Element(layout.spans().get(bar), axial(bar));
  }

  /** The largest difference from another state's axial forces, as a share of the largest force. */
  public double distance(Prestress other) {
    double worst = 0;
    for (int bar = 0; bar < fromJoints.length; bar++) {
      double change = fromJoints[bar] - other.fromJoints[bar];
      if (layout.spans().get(bar).bar().tensionOnly()) {
        change = greatest(bar) - other.greatest(bar);
      }
      worst = Math.max(worst, Math.abs(change));
    }
    for (int joint : arms.keySet()) {
      double[] mine = arms.getOrDefault(joint, new double[9]);
      double[] theirs = other.arms.getOrDefault(joint, new double[9]);
      for (int i = 0; i < mine.length; i++) {
        worst = Math.max(worst, Math.abs(mine[i] - theirs[i]) / layout.extent());
      }
    }
    return worst == 0 ? 0 : worst / Math.max(size, other.size);
  }

  private double greatest(int bar) {
    Curve force = axial(bar);
    return force == null ? 0 : force.range().max();
  }

  Stiffness stiffness() {
    return new Stiffness(layout, this::element, layout.freedoms()::spring, arms);
  }

  /**
   * The stiffness, under a multiple of these forces, of a frame that has the same first joints.
   *
   * @param axial the unscaled axial force in each of that frame's bars
   */
  public Stiffness stiffness(Layout other, IntFunction<@Nullable Curve> axial, double factor) {
    Map<Integer, double[]> scaled = new TreeMap<>();
    arms.forEach(
        (joint, arm) -> scaled.put(joint, Arrays.stream(arm).map(k -> factor * k).toArray()));
    return new Stiffness(
        other,
        bar -> {
          Curve force = axial.apply(bar);
          return new Element(other.spans().get(bar), force == null ? null : force.times(factor));
        },
        other.freedoms()::spring,
        scaled);
  }

  /** Whether an offset or a link is in compression. */
  public boolean pushesAnArm() {
    return arms.values().stream().anyMatch(arm -> Math.min(arm[0], Math.min(arm[4], arm[8])) < 0);
  }
}
