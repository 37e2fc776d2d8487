package org.prumo.solver.bar;

import org.prumo.model.api.Direction;
import org.prumo.solver.api.Bar;

/** A loaded bar along its axis, or about it: the two obey the same equation. */
final class Stretching {
  private final Pieces pieces;
  private final Direction direction;

  /** The force in each piece while both joints are held. */
  private final double[][] held;

  private final double atStart;
  private final double atEnd;
  private final double unresisted;

  Stretching(Pieces pieces, Direction direction) {
    this.pieces = pieces;
    this.direction = direction;
    Span span = pieces.span();
    Bar bar = span.bar();
    held = new double[pieces.count()][];
    double force = 0;
    double beforeFlexible = 0;
    double afterFlexible = 0;
    double area = 0;
    for (int i = 0; i <= pieces.count(); i++) {
      beforeFlexible = i == pieces.first() ? force : beforeFlexible;
      force -= pieces.concentrated(i, direction);
      afterFlexible = i == pieces.last() ? force : afterFlexible;
      if (i < pieces.count()) {
        held[i] =
            new double[] {
              force, -pieces.intensity(i, direction), -pieces.gradient(i, direction) / 2
            };
        area += pieces.isFlexible(i) ? Polynomial.area(held[i], pieces.length(i)) : 0;
        force = Polynomial.value(held[i], pieces.length(i));
      }
    }
    boolean limp = direction == Direction.RX && bar.rigidity().torsion() == 0;
    boolean freeStart = limp || bar.start().released().contains(direction);
    boolean freeEnd = limp || bar.end().released().contains(direction);
    if (freeStart || freeEnd) {
      atStart = freeStart ? -beforeFlexible : -afterFlexible;
    } else {
      double growth = direction == Direction.UX ? pieces.strain() * span.length() : 0;
      atStart = -(area + bar.rigidity().axial() * growth) / span.flexible();
    }
    atEnd = atStart + force;
    unresisted = freeStart && freeEnd ? beforeFlexible - afterFlexible : 0;
    for (double[] piece : held) {
      piece[0] += atStart;
    }
  }

  /** The load that nothing takes, because both ends are released. */
  double unresisted() {
    return unresisted;
  }

  /** Writes its two of the twelve forces that held joints put on the bar. */
  void fixedEndForces(double[] into) {
    into[direction.index()] = -atStart;
    into[6 + direction.index()] = atEnd;
  }

  /** The force along the bar, given the part that comes from the motion of its joints. */
  Curve force(double fromJoints) {
    double[][] forces = new double[held.length][];
    for (int i = 0; i < held.length; i++) {
      forces[i] = held[i].clone();
      forces[i][0] += fromJoints;
    }
    return new Curve(pieces.breaks(), forces);
  }

  /** The displacement along the axis, given that of the start and the stretch between the ends. */
  Curve displacement(double fromJoints, double start, double stretch) {
    Bar bar = pieces.span().bar();
    double[][] moved = new double[held.length][];
    double reached = start;
    for (int i = 0; i < held.length; i++) {
      double give = pieces.isFlexible(i) ? 1 / bar.rigidity().axial() : 0;
      double strain = give * (held[i][0] + fromJoints) + pieces.strain();
      moved[i] = new double[] {reached, strain, give * held[i][1] / 2, give * held[i][2] / 3};
      reached = Polynomial.value(moved[i], pieces.length(i));
    }
    int slipsAt = bar.start().released().contains(direction) ? pieces.first() : pieces.last();
    for (int i = slipsAt; i < held.length; i++) {
      moved[i][0] += start + stretch - reached;
    }
    return new Curve(pieces.breaks(), moved);
  }
}
