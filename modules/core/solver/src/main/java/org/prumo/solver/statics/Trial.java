package org.prumo.solver.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Quantity;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.api.UnstableException;
import org.prumo.solver.constraint.Freedoms;

/** One loading on its way to equilibrium: the motions so far, and what they leave unbalanced. */
final class Trial {
  /** Out-of-balance forces, as shares of the load: good enough, doubtful, and worthless. */
  private static final double BALANCED = 1e-9;

  private static final double DOUBTFUL = 1e-5;
  private static final double WORTHLESS = 1e-2;

  /** The share of the frame's size beyond which a translation is not small. */
  private static final double TOO_FAR = 0.2;

  private final Stiffness stiffness;
  private final Layout layout;
  private final Freedoms freedoms;
  private final Actions actions;
  private final double[] motions;
  private final double size;
  private double[] left;
  private double[] unbalanced;

  Trial(Stiffness stiffness, Actions actions) {
    this.stiffness = stiffness;
    this.actions = actions;
    layout = stiffness.layout();
    freedoms = layout.freedoms();
    motions = new double[freedoms.count()];
    left = actions.onJoints();
    double imposed = 0;
    if (Arrays.stream(actions.ground()).anyMatch(motion -> motion != 0)) {
      freedoms.fromGround().spread(actions.ground(), motions);
      left = stiffness.leftOver(left, motions, actions.ground());
      for (int freedom = 0; freedom < left.length; freedom++) {
        imposed = Math.max(imposed, asForce(freedom, left[freedom]));
      }
    }
    size = Math.max(actions.size(), imposed);
    unbalanced = freedoms.onUnknowns(left);
  }

  private double asForce(int freedom, double value) {
    return Math.abs(value) / (freedom % 6 < 3 ? 1 : layout.extent());
  }

  /** The loads on the unknowns that are still to be carried. */
  double[] unbalanced() {
    return unbalanced;
  }

  void move(double[] unknowns) {
    freedoms.fromUnknowns().spread(unknowns, motions);
    left = stiffness.leftOver(actions.onJoints(), motions, actions.ground());
    unbalanced = freedoms.onUnknowns(left);
  }

  boolean isBalanced() {
    return jointError() <= BALANCED * size;
  }

  private double jointError() {
    double worst = 0;
    for (int i = 0; i < unbalanced.length; i++) {
      worst = Math.max(worst, asForce(freedoms.freedomOf(i), unbalanced[i]));
    }
    return worst;
  }

  /** How far the sum of the reactions is from that of the loads, as a share of their size. */
  private double overallError(double[] reactions) {
    double[] sums = new double[6];
    double gross = size;
    double[] loads = actions.onJoints();
    for (int joint = 0; joint < loads.length; joint += 6) {
      for (int c = 0; c < 3; c++) {
        sums[c] += loads[joint + c];
        gross += Math.abs(loads[joint + c]);
      }
    }
    for (int r = 0; r < reactions.length; r++) {
      Restraint restraint = layout.frame().restraints().get(r);
      sums[restraint.direction().index()] += reactions[r];
    }
    double worst = 0;
    for (int c = 0; c < 3; c++) {
      if (!layout.frame().held().contains(Direction.ALL.get(c))) {
        worst = Math.max(worst, Math.abs(sums[c]));
      }
    }
    return worst / gross;
  }

  private double farthest() {
    double farthest = 0;
    for (int joint = 0; joint < motions.length; joint += 6) {
      for (int c = 0; c < 3; c++) {
        farthest = Math.max(farthest, Math.abs(motions[joint + c]));
      }
    }
    return farthest;
  }

  /** Checks equilibrium at every joint and overall, and gives the result. */
  Solution finish(List<String> doubts) {
    Balance balance = new Balance(stiffness, motions, left, actions.ground(), size);
    double error = size == 0 ? 0 : Math.max(jointError() / size, overallError(balance.reactions()));
    List<String> warnings = new ArrayList<>(doubts);
    if (!(error <= WORTHLESS)) {
      throw new UnstableException(
          "No equilibrium was found under "
              + actions.name()
              + ": the structure is almost a mechanism, or its stiffnesses are too unequal.",
          List.of());
    }
    if (error > DOUBTFUL) {
      warnings.add(
          "Under "
              + actions.name()
              + ", rounding leaves "
              + Quantity.figures(100 * error)
              + " % of the load out of balance.");
    }

    if (farthest() > TOO_FAR * layout.extent()) {
      warnings.add(
          "Under "
              + actions.name()
              + ", "
              + new Motion(layout, motions).describe()
              + ", and the largest translation is "
              + Quantity.figures(farthest())
              + " m: too far for a theory of small displacements. The structure may be almost a mechanism.");
    }
    return new Solution(layout, stiffness.elements(), actions.onBars(), balance, warnings);
  }
}
