package org.prumo.solver.statics;

import java.util.HashMap;
import java.util.Map;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.constraint.Freedoms;

/** The joints of a frame at rest: how they have moved, and what holds them. */
final class Balance {
  private final double[] motions;
  private final double[] reactions;
  private final Map<Integer, Vector> onLinks = new HashMap<>();
  private final double size;

  /** Takes the motions for its own. What is left is as {@link Stiffness#leftOver} gives it. */
  Balance(Stiffness stiffness, double[] motions, double[] left, double[] ground, double size) {
    this.motions = motions;
    this.size = size;
    Layout layout = stiffness.layout();
    Freedoms freedoms = layout.freedoms();
    reactions = freedoms.fixedReactions(left);
    for (int joint : layout.linkedJoints()) {
      double[] force = new double[3];
      for (int c = 0; c < 3; c++) {
        int restraint = freedoms.restraintAt(6 * joint + c);
        force[c] = left[6 * joint + c] + (restraint < 0 ? 0 : reactions[restraint]);
      }
      onLinks.put(joint, new Vector(force[0], force[1], force[2]));
    }
    for (int r = 0; r < reactions.length; r++) {
      Restraint restraint = layout.frame().restraints().get(r);
      reactions[r] += stiffness.spring(r) * (ground[r] - motions[Freedoms.freedom(restraint)]);
    }
    freedoms.removeSpin(motions);
  }

  double[] motions() {
    return motions;
  }

  /** One for each restraint. */
  double[] reactions() {
    return reactions;
  }

  /** The force that loads, bars and the ground put on a rigid link at one of its joints. */
  Vector forceOnLink(int joint) {
    return onLinks.getOrDefault(joint, Vector.ZERO);
  }

  double size() {
    return size;
  }
}
