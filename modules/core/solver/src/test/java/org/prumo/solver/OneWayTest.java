package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.prumo.solver.Close.exact;
import static org.prumo.solver.Close.near;
import static org.prumo.solver.Sketch.EI;
import static org.prumo.solver.Sketch.HINGED;
import static org.prumo.solver.Sketch.RIGID;
import static org.prumo.solver.Sketch.force;
import static org.prumo.solver.Sketch.loading;
import static org.prumo.solver.Sketch.moment;
import static org.prumo.solver.Sketch.point;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.RigidBody;
import org.prumo.solver.api.Rigidity;
import org.prumo.solver.api.Side;
import org.prumo.solver.api.Structure;
import org.prumo.solver.api.UnstableException;

/** Tension-only bars and compression-only supports. */
class OneWayTest {
  private static final Rigidity ROD = new Rigidity(50, RIGID, RIGID, 1e-5, 1e-5, 1e-5);

  /** A pinned bay, 4 wide and 3 high. Bar 3 rises to the right, and bar 4 to the left. */
  private static Sketch bay(int diagonals) {
    Sketch s = Sketch.plane();
    s.fix(s.joint(0, 0, 0), "ux uz");
    s.fix(s.joint(4, 0, 0), "ux uz");
    s.strut(0, s.joint(0, 0, 3));
    s.strut(1, s.joint(4, 0, 3));
    s.strut(2, 3);
    for (int i = 0; i < diagonals; i++) {
      s.bar(i, 3 - i, ROD, HINGED, HINGED, 0, true);
    }
    return s;
  }

  private static double axial(Response r, int bar) {
    return r.diagram(bar).range(Force.N).min();
  }

  @Test
  void onlyThePulledDiagonalActs() {
    Structure bay = bay(2).prepare();
    Response right = bay.nonlinear(loading(force(2, 0.4, 0, 0)), false);
    exact(axial(right, 3), 0.5);
    exact(axial(right, 4), 0);
    exact(axial(bay.nonlinear(loading(force(2, -0.4, 0, 0)), false), 4), 0.5);
    assertThat(axial(bay.linear(List.of(loading(force(2, 0.4, 0, 0)))).get(0), 4)).isNegative();
  }

  @Test
  void bothDiagonalsSlackenUnderGravity() {
    Loading gravity = loading(force(2, 0, 0, -1), force(3, 0, 0, -1));
    Structure bay = bay(2).prepare();
    Response r = bay.nonlinear(gravity, false);
    exact(axial(r, 0), -1);
    exact(axial(r, 3), 0);
    exact(axial(r, 4), 0);
    Response leaning = bay.nonlinear(gravity, true);
    double sway = Math.abs(leaning.displacement(2).linear().x());
    near(axial(leaning, 3) + axial(leaning, 4), 2 * sway / 3 * 1.25, 0.01);
    assertThat(bay.softenedBy(gravity).linear(List.of(gravity))).hasSize(1);
    near(bay.buckling(gravity, 1).get(0).factor(), 50 / 5.0 * 0.64 * 3 / 2, 0.03);
  }

  @Test
  void slackBarHangsFromItsTop() {
    Sketch s = bay(2);
    Loading loads = loading(force(2, 0.4, 0, 0), s.uniform(4, Vector.Z.times(-0.01)));
    Response r = s.prepare().nonlinear(loads, false);
    exact(r.totalReaction().z(), 0.05);
    exact(r.diagram(4).forces(0, Side.AFTER).n(), 0);
    exact(r.diagram(4).forces(5, Side.BEFORE).n(), 0.03);
  }

  @Test
  void loneDiagonalInCompressionIsRefused() {
    Loading wind = new Loading("West", List.of(force(2, -0.4, 0, 0)));
    UnstableException refusal =
        catchThrowableOfType(
            UnstableException.class, () -> bay(1).prepare().nonlinear(wind, false));
    assertThat(refusal).hasMessageContainingAll("West", "B3 goes slack", "moves in ux");
    assertThat(refusal.motion()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {RIGID, 1e6, 5})
  void endOfAContinuousBeamLifts(double stiffness) {
    Sketch s = Sketch.plane();
    s.bar(s.fix(s.joint(0, 0, 0), "ux uz"), s.fix(s.joint(4, 0, 0), "uz"));
    s.bar(1, s.bearing(s.joint(8, 0, 0), stiffness));
    Response r = s.prepare().nonlinear(loading(point(0, 2, -1)), false);
    near(r.reaction(1).linear().z(), 0.5, 1e-7);
    near(r.displacement(2).linear().z(), 4 * 16 / (16 * EI), 1e-7);
  }

  private static Sketch footing(int springs, double stiffness) {
    Sketch s = Sketch.plane();
    s.fix(s.joint(0, 0, 0), "ux");
    for (int i = 0; i < springs; i++) {
      s.body(
          RigidBody.Kind.LINK, 0, s.bearing(s.joint(6 * (i + 0.5) / springs - 3, 0, 0), stiffness));
    }
    return s;
  }

  /** Beyond the middle third, the pressure is a triangle three times as long as the load is in. */
  @Test
  void rigidFootingBearsOnATriangle() {
    Structure footing = footing(120, 1).prepare();
    Response r =
        footing.nonlinear(loading(force(0, 0, 0, -1), moment(0, Vector.Y.times(2))), false);
    near(r.reaction(120).linear().z() / 0.05, 2 / 3.0 * (1 - 0.025 / 3), 1e-3);
    exact(r.reaction(59).linear().z(), 0);
    Loading overturning = loading(force(0, 0, 0, -1), moment(0, Vector.Y.times(3.01)));
    assertThatThrownBy(() -> footing.nonlinear(overturning, false)).hasMessageContaining("Case");
    assertThatThrownBy(() -> footing.nonlinear(loading(force(0, 0, 0, 1)), false))
        .isInstanceOf(UnstableException.class);
  }

  @Test
  void rigidBodyOnTooManyRigidBearingsIsRefusedOnlyIfOneLifts() {
    Structure footing = footing(3, RIGID).prepare();
    exact(footing.nonlinear(loading(force(0, 0, 0, -3)), false).reaction(1).linear().z(), 1);
    Loading tipping = loading(force(0, 0, 0, -3), moment(0, Vector.Y.times(5)));
    assertThatThrownBy(() -> footing.nonlinear(tipping, false))
        .hasMessageContaining("Make those supports springs");
  }
}
