package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.prumo.solver.Close.exact;
import static org.prumo.solver.Close.near;
import static org.prumo.solver.Close.same;
import static org.prumo.solver.Sketch.ALL;
import static org.prumo.solver.Sketch.EI;
import static org.prumo.solver.Sketch.HINGED;
import static org.prumo.solver.Sketch.JOINED;
import static org.prumo.solver.Sketch.RIGID;
import static org.prumo.solver.Sketch.STEEL;
import static org.prumo.solver.Sketch.couple;
import static org.prumo.solver.Sketch.force;
import static org.prumo.solver.Sketch.moment;
import static org.prumo.solver.Sketch.released;

import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Joint;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Rigidity;
import org.prumo.solver.api.UnstableException;

/** What is a mechanism, and what only looks like one. */
class MechanismTest {
  private static final Axes SKEW = Axes.along(new Vector(3, 2, 1), 0.4);

  @Test
  void hingeBetweenTwoSupportsIsNamedAndShownMoving() {
    Sketch s = Sketch.plane();
    s.bar(s.fix(s.joint(0, 0, 0), "ux uz"), s.joint(1, 0, 0), STEEL, JOINED, released("ry"));
    s.bar(1, s.fix(s.joint(2, 0, 0), "uz"));
    UnstableException refusal = catchThrowableOfType(UnstableException.class, s::prepare);
    assertThat(refusal).hasMessageContaining("mechanism: N1 moves in uz");
    same(refusal.motion().get(1).linear(), Vector.Z, 1e-9);
  }

  @Test
  void nodeIsNamedRatherThanAJointThatMovesMore() {
    Sketch s = Sketch.plane();
    s.bar(s.fix(s.joint(0, 0, 0), "ux uz"), s.joint(1, 0, 0));
    s.joints.add(new Joint("the tip", new Vector(3, 0, 0), false));
    s.bar(1, 2);
    assertThatThrownBy(s::prepare).hasMessageContaining("N1 moves in uz");
  }

  @ParameterizedTest
  @CsvSource({"ux, ux, ux", "uz, uz, uz", "uy rz, rz, uy", "ry, uz ry, uz"})
  void looseBarIsNamed(String start, String end, String direction) {
    Sketch s = new Sketch();
    s.bar(
        s.fix(s.joint(0, 0, 0), ALL),
        s.fix(s.joint(4, 0, 0), ALL),
        STEEL,
        released(start),
        released(end));
    assertThatThrownBy(s::prepare)
        .isInstanceOf(UnstableException.class)
        .hasMessageContainingAll("B0", "local " + direction, "N0");
  }

  @Test
  void barFreeOfTorsionStandsUntilItIsTwisted() {
    Sketch s = new Sketch();
    s.bar(s.fix(s.joint(0, 0, 0), ALL), s.joint(4, 0, 0), STEEL, released("rx"), released("rx"));
    exact(s.solve(force(1, 0, 0, 3)).displacement(1).linear().z(), 64 / EI);
    assertThatThrownBy(() -> s.solve(couple(0, 1, Vector.X))).hasMessageContainingAll("B0", "rx");
  }

  @Test
  void skewBeamOnTwoPinsSpinsHarmlessly() {
    Sketch s = new Sketch();
    s.bar(s.fix(s.joint(0, 0, 0), "ux uy uz"), s.joint(SKEW.x().times(2)));
    s.bar(1, s.fix(s.joint(SKEW.x().times(4)), "ux uy uz"));
    Axes axes = s.bars.get(0).axes();
    Response r = s.solve(s.uniform(0, axes.z()), s.uniform(1, axes.z()));
    exact(r.diagram(0).range(Force.MY).min(), -2);
    same(r.displacement(0).angular(), axes.y().times(-64 / (24 * EI)), 1e-12);
    Response balanced = s.solve(moment(0, axes.x()), moment(2, axes.x().times(-1)));
    exact(balanced.diagram(1).range(Force.T).max(), -1);
    assertThatThrownBy(() -> s.solve(moment(1, axes.x()))).hasMessageContaining("turns in rx");
  }

  @Test
  void kinkedBeamOnTwoPinsSwings() {
    Sketch s = new Sketch();
    s.bar(s.fix(s.joint(0, 0, 0), "ux uy uz"), s.joint(2, 0.01, 0));
    s.bar(1, s.fix(s.joint(4, 0, 0), "ux uy uz"));
    assertThatThrownBy(s::prepare).hasMessageContaining("N1 moves in uz");
  }

  @Test
  void spaceTrussNeedsNoTorsionReleases() {
    Sketch s = new Sketch();
    int apex = s.joint(SKEW.toGlobal(new Vector(0, 0, 4)));
    for (int leg = 0; leg < 3; leg++) {
      double angle = 2 * Math.PI * leg / 3;
      Vector foot = SKEW.toGlobal(new Vector(3 * Math.cos(angle), 3 * Math.sin(angle), 0));
      s.strut(s.fix(s.joint(foot), "ux uy uz"), apex);
    }
    Response r = s.solve(force(apex, -12 * SKEW.z().x(), -12 * SKEW.z().y(), -12 * SKEW.z().z()));
    exact(r.diagram(2).range(Force.N).min(), -5);
    assertThatThrownBy(() -> s.solve(moment(apex, Vector.Z))).isInstanceOf(UnstableException.class);
  }

  @Test
  void jointAMillimetreOffTheLineIsWarnedOf() {
    Sketch s = Sketch.plane();
    s.strut(s.fix(s.joint(0, 0, 0), "ux uz"), s.joint(2, 0, 0.001));
    s.strut(1, s.fix(s.joint(5, 0, 0), "ux uz"));
    assertThat(s.solve(force(1, 0, 0, -0.01)).warnings())
        .singleElement()
        .asString()
        .contains("N1 moves in uz", "almost a mechanism");
  }

  @Test
  void jointBetweenStrutsInLineIsAMechanism() {
    Sketch s = Sketch.plane();
    s.strut(s.fix(s.joint(0, 0, 0), "ux uz"), s.joint(2, 0, 1e-13));
    s.strut(1, s.fix(s.joint(5, 0, 0), "ux uz"));
    assertThatThrownBy(s::prepare).hasMessageContaining("N1 moves in uz");
  }

  @Test
  void veryUnequalStiffnessesAreNoMechanism() {
    Sketch s = new Sketch();
    Rigidity limp = new Rigidity(1e7, RIGID, RIGID, 1e-5, 1, 1);
    s.bar(s.fix(s.joint(0, 0, 0), ALL), s.joint(SKEW.x()), limp);
    s.bar(1, s.joint(SKEW.x().plus(SKEW.y())), limp);
    Response r = s.solve(force(2, SKEW.z().x(), SKEW.z().y(), SKEW.z().z()));
    near(r.displacement(2).linear().dot(SKEW.z()), 1e5 + 2.0 / 3, 1e-5);
    assertThat(r.warnings()).anyMatch(warning -> warning.contains("of 16 digits"));
  }

  @Test
  void stiffnessesBeyondRoundingAreRefusedAsSuch() {
    Sketch s = new Sketch();
    s.bar(
        s.fix(s.joint(0, 0, 0), ALL), s.joint(SKEW.x()), new Rigidity(1e18, RIGID, RIGID, 1, 1, 1));
    assertThatThrownBy(s::prepare).hasMessageContainingAll("N1", "rounding");
  }

  @Test
  void tallSkewTowerOnALineOfPinsIsAMechanism() {
    Sketch s = new Sketch();
    Rigidity stiff = new Rigidity(1e6, RIGID, RIGID, 1, 3, 50);
    for (int i = 0; i < 25 * 40; i++) {
      int joint = s.joint(SKEW.toGlobal(new Vector(6 * (i % 5), 6 * (i / 5 % 5), 3 * (i / 25))));
      for (int back : new int[] {i % 5 > 0 ? 1 : 0, i / 5 % 5 > 0 ? 5 : 0, i >= 25 ? 25 : 0}) {
        if (back > 0) {
          s.bar(joint - back, joint, stiff);
        }
      }
      s.fix(joint, i < 5 ? "ux uy uz" : "");
    }
    assertThatThrownBy(s::prepare).hasMessageContaining("is a mechanism");
    s.fix(24, "uz");
    exact(s.solve(force(999, 1, 0, 0)).totalReaction().x(), -1);
  }

  @Test
  void jointThatNothingHoldsIsNamed() {
    Sketch s = new Sketch();
    s.bar(s.fix(s.joint(0, 0, 0), ALL), s.joint(1, 0, 0), STEEL, JOINED, HINGED);
    s.joint(5, 5, 5);
    assertThatThrownBy(s::prepare).hasMessageContaining("N2 moves");
  }

  @Test
  void skewSpaceGridSolvesHoweverItIsNumbered() {
    Sketch s = new Sketch();
    int n = 12;
    for (int i = 0; i < n * n; i++) {
      s.joint(SKEW.toGlobal(new Vector(2 * (i % n), 2 * (i / n), 0)));
      s.fix(i, i < n || i % n == 0 || i % n == n - 1 ? "ux uy uz" : "");
    }
    for (int i = 0; i < n * n; i++) {
      s.joint(s.position(i).plus(SKEW.toGlobal(new Vector(1, 1, -1.5))));
    }
    for (int i = 0; i < s.joints.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (s.position(i).distance(s.position(j)) < 2.1) {
          s.strut(i, j);
        }
      }
    }
    s.fix(2 * n * n - 1, "ux uy uz");
    Six first = s.solve(force(80, 0, 0, -1)).displacement(80);
    Collections.shuffle(s.bars, new Random(1));
    same(s.solve(force(80, 0, 0, -1)).displacement(80), first, 1e-10);
  }
}
