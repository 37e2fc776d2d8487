package org.prumo.column.forces;

import java.util.Arrays;
import org.prumo.design.api.Situation;
import org.prumo.solver.api.Force;

/** The forces at every station of a lift in one situation. */
public final class Acting {
  private static final int FORCES = Force.ALL.size();

  private static final double ROUNDING = 1e-12;

  private final double[] values;
  private final Situation situation;

  /** The values are the six forces of each station in turn. */
  public Acting(double[] values, Situation situation) {
    this.values = values;
    this.situation = situation;
  }

  static int index(int station, Force force) {
    return FORCES * station
        + switch (force) {
          case N -> 0;
          case VY -> 1;
          case VZ -> 2;
          case T -> 3;
          case MY -> 4;
          case MZ -> 5;
        };
  }

  public double get(int station, Force force) {
    double value = values[index(station, force)];
    return Math.abs(value) < ROUNDING ? 0 : value;
  }

  public Situation situation() {
    return situation;
  }

  Acting nudged(int index, double step) {
    double[] changed = values.clone();
    changed[index] += step;
    return new Acting(changed, situation);
  }

  /** The forces part of the way to another situation's, under the name of the nearer. */
  Acting towards(Acting other, double fraction) {
    double[] between = new double[values.length];
    Arrays.setAll(between, i -> values[i] + fraction * (other.values[i] - values[i]));
    return new Acting(between, fraction <= 0.5 ? situation : other.situation);
  }

  boolean isSame(Acting other) {
    return Arrays.equals(values, other.values);
  }
}
