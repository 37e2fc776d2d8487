package org.prumo.solver.bar;

import org.prumo.solver.api.Range;

/**
 * How the flexible length is divided in one plane, so that the series of {@link Section} converges
 * quickly over each cell and no cell can buckle by itself.
 *
 * @param count how many equal cells; zero when the compression is plainly past buckling
 * @param bending the E·I to use
 */
record Cells(int count, double bending) {
  /** The most that a cell's length times √(N/EI) may be; a clamped cell buckles at 2π. */
  private static final double PHASE = 2;

  private static final int MOST = 500;

  /** Cells for each time that the axial force's change would use up the shear stiffness. */
  private static final double FOR_SHEAR = 16;

  static Cells of(Span span, Plane plane, Range axial) {
    double bending = plane.bending(span.bar().rigidity());
    double shear = plane.shear(span.bar().rigidity());
    double left = 1 + axial.min() / shear;
    if (!(left > 0)) {
      return new Cells(0, bending);
    }
    double pushed = phase(span, plane, Math.min(0, axial.min())) / PHASE;
    double pulled = phase(span, plane, Math.max(0, axial.max())) / PHASE;
    if (pushed > MOST && pushed >= pulled) {
      return new Cells(0, bending);
    }
    double sheared = FOR_SHEAR * (axial.max() - axial.min()) / (shear * left);
    double needed = Math.max(Math.max(pushed, pulled), Math.max(1, sheared));
    // So taut a bar is a string. It is given the least E·I that the cells can follow.
    double stiffening = Math.max(1, pulled / MOST);
    return new Cells((int) Math.ceil(Math.min(needed, MOST)), bending * stiffening * stiffening);
  }

  /** The flexible length times √(|N|/EI), with shear deformation allowed for. */
  static double phase(Span span, Plane plane, double axial) {
    double left = Math.max(0, 1 + axial / plane.shear(span.bar().rigidity()));
    return span.flexible()
        * Math.sqrt(Math.abs(axial) / (plane.bending(span.bar().rigidity()) * left));
  }

  /** Where a cell starts, along the whole axis. */
  double start(Span span, int cell) {
    return span.head() + span.flexible() * cell / count;
  }
}
