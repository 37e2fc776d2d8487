package org.prumo.solver.bar;

import java.util.ArrayList;
import java.util.List;
import org.prumo.solver.api.Bar;

/** The flexible length of a bar in one plane, seen from outside its hinges, springs and sliders. */
final class Connections {
  /** The slip in one of the four motions: its equation, in the motions known when it is solved. */
  private static final class Slip {
    private final int motion;
    private final double[] row;
    private final double pivot;

    Slip(int motion, double[] row, double pivot) {
      this.motion = motion;
      this.row = row;
      this.pivot = pivot;
    }
  }

  private final List<Slip> slips = new ArrayList<>();
  private final Block outside;
  private final boolean slidesAtStart;
  private boolean stable = true;

  /** The axial forces at the ends matter because a slider's guide turns with its joint. */
  Connections(Block inside, Bar bar, Plane plane, double startForce, double endForce) {
    outside = inside.copy();
    slidesAtStart = plane.slides(bar.start());
    release(1, plane.spring(bar.start()), 0);
    release(3, plane.spring(bar.end()), 0);
    if (slidesAtStart) {
      release(0, 0, startForce);
    }
    if (plane.slides(bar.end())) {
      release(2, 0, -endForce);
    }
  }

  private void release(int motion, double spring, double guide) {
    if (Double.isInfinite(spring)) {
      return;
    }
    double[] before = outside.rows[motion].clone();
    double[] row = before.clone();
    int slope = motion | 1;
    row[slope] += guide;
    double pivot = before[motion] + spring;
    stable &= pivot > 0;
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j <= Block.LOAD; j++) {
        outside.rows[i][j] -= row[i] * row[j] / pivot;
      }
    }
    // Written afresh, so that a release passes exactly nothing.
    for (int j = 0; j < 4; j++) {
      outside.set(motion, j, before[j] * spring / pivot - (j == slope ? guide : 0));
    }
    outside.rows[motion][Block.LOAD] = before[Block.LOAD] * spring / pivot;
    slips.add(new Slip(motion, row, pivot));
  }

  Block outside() {
    return outside;
  }

  /** Whether it stands with its joints held. */
  boolean isStable() {
    return stable;
  }

  /** The motions inside the connections, given those outside. */
  double[] inside(double[] motions) {
    double[] inside = motions.clone();
    for (int i = slips.size() - 1; i >= 0; i--) {
      Slip slip = slips.get(i);
      inside[slip.motion] -= Block.apply(slip.row, inside) / slip.pivot;
    }
    return inside;
  }

  /**
   * Writes the stiffness for the start slope, the drift and the end slope of the whole axis, rigid
   * zones included, as the six terms of its upper triangle.
   */
  void stiffness(double head, double tail, double[] into, int at) {
    double[][] k = outside.rows;
    int moved = slidesAtStart ? 0 : 2;
    double sign = slidesAtStart ? -1 : 1;
    double drift = k[moved][moved];
    double start = sign * k[moved][1];
    double end = sign * k[moved][3];
    into[at] = k[1][1] - 2 * head * start + head * head * drift;
    into[at + 1] = start - head * drift;
    into[at + 2] = k[1][3] - head * end - tail * start + head * tail * drift;
    into[at + 3] = drift;
    into[at + 4] = end - tail * drift;
    into[at + 5] = k[3][3] - 2 * tail * end + tail * tail * drift;
  }
}
