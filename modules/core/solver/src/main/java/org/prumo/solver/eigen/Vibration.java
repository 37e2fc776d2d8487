package org.prumo.solver.eigen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Modes;
import org.prumo.solver.api.Response;
import org.prumo.solver.bar.Span;
import org.prumo.solver.constraint.Terms;
import org.prumo.solver.statics.Layout;
import org.prumo.solver.statics.Solution;
import org.prumo.solver.statics.Statics;
import org.prumo.sparse.api.Eigenpair;

/** The lowest modes of a frame whose mass is lumped at its joints. */
public final class Vibration implements Modes {
  /** The share of the mass that earthquake codes ask the modes to move. */
  private static final double ENOUGH_MASS = 0.9;

  private final List<Mode> modes = new ArrayList<>();

  /** For each mode, the multiple of its shape in a unit motion of the ground along each axis. */
  private final List<Vector> factors = new ArrayList<>();

  /** For each mode, the square roots of its effective masses, with their signs. */
  private final List<Vector> excitations = new ArrayList<>();

  private final double[] movable = new double[3];
  private final List<String> doubts;

  /** The masses act along so many of the axes X, Y and Z, in that order. */
  public Vibration(Statics statics, double[] masses, int axes, int count) {
    Layout layout = statics.layout();
    if (masses.length != layout.frame().joints().size()) {
      throw new IllegalArgumentException("There must be one mass for each joint.");
    }
    doubts = statics.doubts();
    Terms terms = layout.freedoms().fromUnknowns();
    double[] inertia = new double[layout.freedoms().count()];
    for (int joint = 0; joint < masses.length; joint++) {
      if (!(masses[joint] >= 0 && Double.isFinite(masses[joint]))) {
        throw new IllegalArgumentException(
            "The mass at " + layout.frame().joints().get(joint).name() + " must not be negative.");
      }
      for (int c = 0; c < axes; c++) {
        int freedom = 6 * joint + c;
        inertia[freedom] = masses[joint];
        movable[c] += terms.start(freedom + 1) > terms.start(freedom) ? masses[joint] : 0;
      }
    }
    if (movable[0] + movable[1] + movable[2] > 0) {
      for (Eigenpair pair :
          statics.lowestEigenpairs(layout.lumped(inertia), count, "the modes of vibration")) {
        layout.progress().report("Finding the modes of vibration");
        add(statics, inertia, pair);
      }
    }
  }

  private void add(Statics statics, double[] inertia, Eigenpair pair) {
    double[] motions = statics.layout().freedoms().motions(pair.vector());
    double largest = 0;
    double[] moved = new double[6];
    for (int at = 0; at < motions.length; at += 6) {
      largest = Math.max(largest, Span.vector(motions, at).length());
    }
    double[] forces = new double[motions.length];
    for (int freedom = 0; freedom < motions.length; freedom++) {
      moved[freedom % 6] += inertia[freedom] * motions[freedom];
      motions[freedom] /= largest;
      forces[freedom] = pair.value() * inertia[freedom] * motions[freedom];
    }
    double[] shares = new double[3];
    for (int c = 0; c < 3; c++) {
      shares[c] = movable[c] > 0 ? moved[c] * moved[c] / movable[c] : 0;
    }
    excitations.add(Span.vector(moved, 0));
    factors.add(Span.vector(moved, 0).times(largest));
    modes.add(
        new Mode(
            2 * Math.PI / Math.sqrt(pair.value()),
            Solution.ofShape(statics.stiffness(), motions, forces, doubts),
            Span.vector(shares, 0)));
  }

  @Override
  public List<Mode> all() {
    return List.copyOf(modes);
  }

  @Override
  public Response spectrum(Vector direction, double damping, DoubleUnaryOperator acceleration) {
    if (!(damping >= 0 && damping < 1)) {
      throw new IllegalArgumentException("Damping is a fraction of critical, from 0 up to 1.");
    }
    if (modes.isEmpty()) {
      throw new IllegalArgumentException("A spectrum needs modes, and so a mass that can move.");
    }
    double[] periods = modes.stream().mapToDouble(Mode::period).toArray();
    double[] amplitudes = new double[periods.length];
    double effective = 0;
    for (int i = 0; i < periods.length; i++) {
      double displacement =
          acceleration.applyAsDouble(periods[i]) * Math.pow(periods[i] / (2 * Math.PI), 2);
      amplitudes[i] = factors.get(i).dot(direction) * displacement;
      effective += Math.pow(excitations.get(i).dot(direction), 2);
    }
    double mass = 0;
    for (int c = 0; c < 3; c++) {
      mass += movable[c] * Math.pow(direction.component(c), 2);
    }
    List<String> warnings = new ArrayList<>(doubts);
    if (mass == 0) {
      warnings.add("No mass can move along " + direction + ", so the spectrum does nothing.");
    } else if (effective < ENOUGH_MASS * mass) {
      warnings.add(
          "The modes move only "
              + (int) (100 * effective / mass)
              + " % of the mass along "
              + direction
              + ", and the rest is left out of the spectrum's response. Ask for more modes.");
    }
    return new PeakResponse(
        modes.stream().map(Mode::shape).toList(),
        new Cqc(periods, amplitudes, damping),
        List.copyOf(warnings));
  }
}
