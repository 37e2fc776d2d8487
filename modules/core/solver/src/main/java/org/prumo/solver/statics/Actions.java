package org.prumo.solver.statics;

import java.util.List;
import org.prumo.model.api.Direction;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.UnstableException;
import org.prumo.solver.bar.Element;
import org.prumo.solver.constraint.Freedoms;
import org.prumo.solver.constraint.Row;

/** A loading, brought to the joints and the ground. */
final class Actions {
  /** The share of the largest moment that may fall on a spin through rounded coordinates. */
  private static final double STRAY_MOMENT = 1e-5;

  private static final double ROUNDING = 1e-10;
  private static final double STRAY_SETTLEMENT = 1e-6;

  private final String name;
  private final Layout layout;
  private final BarLoads onBars;
  private final double[] onJoints;
  private final double[] ground;
  private double largestForce;
  private double largestMoment;

  /** Throws {@link UnstableException} for a load that nothing can take. */
  Actions(Loading loading, Stiffness stiffness) {
    name = loading.name();
    layout = stiffness.layout();
    onBars = new BarLoads(loading.loads());
    onJoints = new double[layout.freedoms().count()];
    ground = new double[layout.frame().restraints().size()];
    for (FrameLoad load : loading.loads()) {
      if (load instanceof FrameLoad.OnJoint onJoint) {
        for (Direction direction : Direction.ALL) {
          double value = onJoint.load().get(direction);
          onJoints[6 * onJoint.joint() + direction.index()] += value;
          measure(direction.index(), value);
        }
      } else if (load instanceof FrameLoad.GroundMotion moved) {
        settle(moved);
      }
    }
    for (int i = 0; i < onBars.bars().length; i++) {
      layout.reportNowAndThen(i, "Loading the frame");
      int bar = onBars.bars()[i];
      carry(stiffness.element(bar), onBars.on(bar));
    }
    if (!Double.isFinite(largestForce + largestMoment)) {
      throw new IllegalArgumentException(name + " has a load that is not a finite number.");
    }
    layout.freedoms().spins().modes().forEach(this::refuseIfSpun);
    layout.freedoms().redundancies().forEach(this::refuseIfTorn);
  }

  private void measure(int component, double value) {
    if (component % 6 < 3) {
      largestForce = Math.max(largestForce, Math.abs(value));
    } else {
      largestMoment = Math.max(largestMoment, Math.abs(value));
    }
  }

  private void settle(FrameLoad.GroundMotion moved) {
    for (Direction direction : Direction.ALL) {
      int restraint = layout.freedoms().restraintAt(6 * moved.joint() + direction.index());
      if (restraint >= 0) {
        ground[restraint] += moved.motion().get(direction);
      }
    }
  }

  private void carry(Element element, List<FrameLoad> loads) {
    if (element.isSpunBy(loads)) {
      throw new UnstableException(
          "Under "
              + name
              + " the structure is a mechanism: a torque spins "
              + element.span().bar().name()
              + " about its own axis (rx), and neither of its ends takes torsion.",
          List.of());
    }
    double[] forces = element.fixedEndForces(loads);
    element.span().pushJoints(forces, onJoints);
    for (int i = 0; i < forces.length; i++) {
      measure(i, forces[i]);
    }
  }

  private void refuseIfSpun(Row spin) {
    double stray = STRAY_MOMENT * largestMoment + ROUNDING * largestForce * layout.extent();
    if (Math.abs(spin.dot(onJoints)) > stray * spin.largestWeight()) {
      double[] turned = new double[onJoints.length];
      spin.addTo(turned, 1);
      Motion motion = new Motion(layout, turned);
      throw motion.refusal(
          "Under "
              + name
              + " the structure is a mechanism: "
              + motion.describe()
              + " under a moment that nothing resists. Hold that rotation, or release less.");
    }
  }

  private void refuseIfTorn(Freedoms.Redundancy redundancy) {
    Row row = redundancy.restraints();
    double gross = 0;
    for (int i = 0; i < row.size(); i++) {
      gross += Math.abs(row.weight(i) * ground[row.variable(i)]);
    }
    if (Math.abs(row.dot(ground)) > STRAY_SETTLEMENT * gross) {
      throw new UnstableException(
          "Under "
              + name
              + " the supports of "
              + redundancy.body()
              + " move in a way that a rigid body cannot follow. Move them together, or make"
              + " them springs.",
          List.of());
    }
  }

  String name() {
    return name;
  }

  BarLoads onBars() {
    return onBars;
  }

  /** The loads on each freedom, with those that the bars bring while their joints are held. */
  double[] onJoints() {
    return onJoints;
  }

  /** How the ground moves under each restraint. */
  double[] ground() {
    return ground;
  }

  /** The size of its largest load, as a force. */
  double size() {
    return Math.max(largestForce, largestMoment / layout.extent());
  }
}
