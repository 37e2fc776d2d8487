package org.prumo.solver.bar;

/**
 * A stretch of a bar in one plane, seen from its ends. The forces on them are its stiffness times
 * their motions, plus the forces that hold them still under its loads. The order is deflection and
 * slope at the start, then at the end.
 */
final class Block {
  /** The column of the holding forces. */
  static final int LOAD = 4;

  final double[][] rows = {new double[5], new double[5], new double[5], new double[5]};

  /** A Timoshenko beam without axial force or load. */
  static Block firstOrder(double length, double bending, double shear) {
    double phi = 12 * bending / (shear * length * length);
    double unit = bending / (length * (1 + phi));
    Block block = new Block();
    block.stiffen(
        (4 + phi) * unit,
        (2 - phi) * unit,
        (4 + phi) * unit,
        -6 * unit / length,
        -6 * unit / length,
        12 * unit / (length * length));
    return block;
  }

  /** Sets the stiffness from its terms for the two slopes and the drift between the ends. */
  void stiffen(
      double start, double across, double end, double startDrift, double endDrift, double drift) {
    set(0, 0, drift);
    set(0, 1, -startDrift);
    set(0, 2, -drift);
    set(0, 3, -endDrift);
    set(1, 1, start);
    set(1, 2, startDrift);
    set(1, 3, across);
    set(2, 2, drift);
    set(2, 3, endDrift);
    set(3, 3, end);
  }

  void set(int i, int j, double value) {
    rows[i][j] = value;
    rows[j][i] = value;
  }

  Block copy() {
    Block copy = new Block();
    for (int i = 0; i < 4; i++) {
      System.arraycopy(rows[i], 0, copy.rows[i], 0, LOAD + 1);
    }
    return copy;
  }

  double force(int i, double[] motions) {
    return apply(rows[i], motions);
  }

  /** A row's terms times the motions, plus its last term. */
  static double apply(double[] row, double[] motions) {
    double sum = row[motions.length];
    for (int j = 0; j < motions.length; j++) {
      sum += row[j] * motions[j];
    }
    return sum;
  }
}
