package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.prumo.model.api.Direction;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;

/** Comparisons of results with references. */
final class Close {
  private Close() {}

  /** Equal but for rounding. */
  static void exact(double actual, double expected) {
    near(actual, expected, 1e-9);
  }

  static void near(double actual, double expected, double share) {
    assertThat(actual).isCloseTo(expected, within(share * Math.abs(expected) + 1e-12));
  }

  static void same(Vector actual, Vector expected, double tolerance) {
    assertThat(actual.distance(expected))
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(tolerance);
  }

  static void same(Six actual, Six expected, double tolerance) {
    for (Direction way : Direction.ALL) {
      assertThat(actual.get(way)).as(way.key()).isCloseTo(expected.get(way), within(tolerance));
    }
  }

  static void same(Forces actual, Forces expected, double tolerance) {
    for (Force force : Force.ALL) {
      assertThat(actual.get(force))
          .as(force.key())
          .isCloseTo(expected.get(force), within(tolerance));
    }
  }
}
