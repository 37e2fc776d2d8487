package org.prumo.solver.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.api.RigidBody;
import org.prumo.solver.bar.Span;

/**
 * Every freedom of every joint, as a sum of the unknowns and of the ground's motions under the
 * fixed restraints. Held directions, fixed restraints, rigid bodies and spins are all eliminated
 * exactly.
 */
public final class Freedoms {
  /**
   * A rigid body held more often than it needs to be. The row is a set of reactions that balance
   * each other, and also the sum of ground motions that must be zero.
   */
  public record Redundancy(String body, Row restraints) {}

  private final Frame frame;
  private final Spins spins;
  private final int[] restraintAt;
  private final int[] freedomOfUnknown;
  private final Terms fromUnknowns;
  private final Terms fromGround;
  private final List<Redundancy> redundancies = new ArrayList<>();

  public Freedoms(Frame frame, List<Span> spans, Progress progress) {
    this.frame = frame;
    int count = 6 * frame.joints().size();
    spins = new Spins(frame, spans, progress);
    restraintAt = new int[count];
    Arrays.fill(restraintAt, -1);
    Echelon echelon = new Echelon(count);
    restrain(echelon);
    for (RigidBody body : frame.rigidBodies()) {
      for (Bodies.Tie tie : Bodies.ties(body, frame)) {
        Row left = echelon.impose(tie.equation(), tie.freedom());
        if (left.size() > 0) {
          redundancies.add(new Redundancy(body.name(), overRestraints(left)));
        }
      }
    }
    for (int pin : spins.pins()) {
      echelon.impose(Row.of(pin), pin);
    }
    int[] unknownAt = new int[count];
    int[] free = new int[count];
    int unknowns = 0;
    for (int freedom = 0; freedom < count; freedom++) {
      if (echelon.isFree(freedom)) {
        free[unknowns] = freedom;
        unknownAt[freedom] = unknowns++;
      }
    }
    freedomOfUnknown = Arrays.copyOf(free, unknowns);
    fromUnknowns = new Terms(count);
    fromGround = new Terms(count);
    for (int freedom = 0; freedom < count; freedom++) {
      Row value = echelon.value(freedom);
      for (int i = 0; i < value.size(); i++) {
        if (value.variable(i) < count) {
          fromUnknowns.add(unknownAt[value.variable(i)], value.weight(i));
        } else {
          fromGround.add(value.variable(i) - count, value.weight(i));
        }
      }
      fromUnknowns.finish(freedom);
      fromGround.finish(freedom);
    }
  }

  private void restrain(Echelon echelon) {
    for (Direction direction : frame.held()) {
      for (int freedom = direction.index(); freedom < count(); freedom += 6) {
        echelon.set(freedom, Row.EMPTY);
      }
    }
    for (int r = 0; r < frame.restraints().size(); r++) {
      Restraint restraint = frame.restraints().get(r);
      int freedom = freedom(restraint);
      if (!(restraint.stiffness() >= 0) || restraintAt[freedom] >= 0) {
        throw new IllegalArgumentException(
            frame.joints().get(restraint.joint()).name()
                + " has a negative spring, or two restraints, in "
                + restraint.direction().key()
                + ".");
      }
      if (restraint.stiffness() > 0 && !frame.held().contains(restraint.direction())) {
        restraintAt[freedom] = r;
        if (Double.isInfinite(restraint.stiffness())) {
          echelon.set(freedom, Row.of(count() + r));
        }
      }
    }
  }

  private Row overRestraints(Row parameters) {
    Row.Sum sum = new Row.Sum();
    for (int i = 0; i < parameters.size(); i++) {
      sum.plus(parameters.variable(i) - count(), parameters.weight(i));
    }
    return sum.row();
  }

  /** The freedom on which a restraint acts. */
  public static int freedom(Restraint restraint) {
    return 6 * restraint.joint() + restraint.direction().index();
  }

  /** Six for each joint. */
  public int count() {
    return restraintAt.length;
  }

  public int unknowns() {
    return freedomOfUnknown.length;
  }

  /** The freedom whose motion an unknown is. */
  public int freedomOf(int unknown) {
    return freedomOfUnknown[unknown];
  }

  /** The number of the restraint that acts on a freedom, or −1. None acts in a held direction. */
  public int restraintAt(int freedom) {
    return restraintAt[freedom];
  }

  public Terms fromUnknowns() {
    return fromUnknowns;
  }

  public Terms fromGround() {
    return fromGround;
  }

  public Spins spins() {
    return spins;
  }

  public List<Redundancy> redundancies() {
    return redundancies;
  }

  /** The motions of the joints for given unknowns, on still ground. */
  public double[] motions(double[] unknowns) {
    double[] motions = new double[count()];
    fromUnknowns.spread(unknowns, motions);
    return motions;
  }

  /** Leaves the least rotations that strain the bars in the same way. */
  public void removeSpin(double[] motions) {
    spins.removeFrom(motions);
  }

  /** Joint loads, as loads on the unknowns. */
  public double[] onUnknowns(double[] loads) {
    return fromUnknowns.gather(loads, unknowns());
  }

  /**
   * The reaction of each fixed restraint to the loads that bars and springs have left on the
   * joints. Each takes what is left on its own freedom; what a rigid body brings from its other
   * joints is shared, where statics leaves a choice, so that its sum of squares is least.
   */
  public double[] fixedReactions(double[] left) {
    double[] reactions = fromGround.gather(left, frame.restraints().size());
    if (!redundancies.isEmpty()) {
      double[] own = new double[reactions.length];
      for (int r = 0; r < own.length; r++) {
        Restraint restraint = frame.restraints().get(r);
        own[r] = isFixed(r) ? left[freedom(restraint)] : 0;
        reactions[r] -= own[r];
      }
      Projection.shorten(reactions, redundancies.stream().map(Redundancy::restraints).toList());
      Arrays.setAll(reactions, r -> reactions[r] + own[r]);
    }
    Arrays.setAll(reactions, r -> 0 - reactions[r]);
    return reactions;
  }

  private boolean isFixed(int r) {
    Restraint restraint = frame.restraints().get(r);
    return restraintAt[freedom(restraint)] == r && Double.isInfinite(restraint.stiffness());
  }

  /** The stiffness of a restraint if it acts as a spring, or else zero. */
  public double spring(int r) {
    Restraint restraint = frame.restraints().get(r);
    return restraintAt[freedom(restraint)] == r && !isFixed(r) ? restraint.stiffness() : 0;
  }
}
