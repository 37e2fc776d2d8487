package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.prumo.solver.Close.exact;
import static org.prumo.solver.Close.same;
import static org.prumo.solver.Sketch.ALL;
import static org.prumo.solver.Sketch.EI;
import static org.prumo.solver.Sketch.GJ;
import static org.prumo.solver.Sketch.force;
import static org.prumo.solver.Sketch.settlement;

import org.junit.jupiter.api.Test;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.RigidBody;

/** Diaphragms and links. */
class RigidBodyTest {
  private static final double H = 3;

  /** Four cantilevers on a 6 by 4 rectangle; the tops are the odd joints. */
  static Sketch table() {
    Sketch s = new Sketch();
    for (int i = 0; i < 4; i++) {
      double x = i % 2 == 0 ? -3 : 3;
      double y = i < 2 ? -2 : 2;
      s.bar(s.fix(s.joint(x, y, 0), ALL), s.joint(x, y, H));
    }
    s.body(RigidBody.Kind.DIAPHRAGM, 1, 3, 5, 7);
    return s;
  }

  static double tableTorsion() {
    return 4 * (4 * 3 * EI / 27 + 9 * 6 * EI / 27 + GJ / H);
  }

  @Test
  void floorSharesAnEccentricLoad() {
    Sketch s = table();
    Response r = s.solve(force(1, 1, 0, 0));
    double turn = 2 / tableTorsion();
    exact(r.displacement(7).angular().z(), turn);
    exact(r.reaction(0).linear().x(), -0.25 - 2 * turn * 3 * EI / 27);
    assertThat(s.prepare().unknowns()).isEqualTo(3 + 4 * 3);
  }

  @Test
  void floorsThatShareJointsMoveAsOne() {
    Sketch s = table();
    s.bodies.clear();
    s.body(RigidBody.Kind.DIAPHRAGM, 1, 3);
    s.body(RigidBody.Kind.DIAPHRAGM, 7, 5);
    s.body(RigidBody.Kind.DIAPHRAGM, 5, 3, 1);
    same(
        s.solve(force(1, 1, 2, 3)).reaction(6),
        table().solve(force(1, 1, 2, 3)).reaction(6),
        1e-12);
  }

  @Test
  void supportOnAFloorTakesItsLoadAndDragsItAlong() {
    Sketch s = table();
    s.fix(7, "ux uy rz");
    Response loaded = s.solve(force(1, 1, 0, 0));
    same(loaded.reaction(7), new Six(Vector.X.times(-1), Vector.Z.times(-4)), 1e-12);
    Response dragged = s.solve(settlement(7, 0.1, 0, 0));
    exact(dragged.displacement(1).linear().x(), 0.1);
    exact(dragged.reaction(7).linear().x(), 0.4 * 3 * EI / 27);
  }

  @Test
  void redundantSupportsKeepTheirOwnLoadsAndShareTheRest() {
    Sketch s = table();
    int middle = s.joint(0, 0, 0);
    s.fix(middle, "uz");
    s.body(RigidBody.Kind.DIAPHRAGM, 0, 2, 4, 6, middle);
    Response own = s.solve(force(1, 1, 0, 0));
    same(own.reaction(0), table().solve(force(1, 1, 0, 0)).reaction(0), 1e-12);
    exact(s.solve(force(middle, 0, 2, 0)).reaction(4).linear().y(), -0.5);
    assertThatThrownBy(() -> s.solve(settlement(0, 0.01, 0, 0))).hasMessageContaining("Body1");
    exact(s.solve(settlement(0, 0, 0, -0.01)).displacement(1).linear().z(), -0.01);
  }

  @Test
  void linkCarriesALoadToTheBarAsForceAndMoment() {
    Sketch s = new Sketch();
    s.bar(s.fix(s.joint(0, 0, 0), ALL), s.joint(4, 0, 0));
    s.body(RigidBody.Kind.LINK, s.joint(4, 2, 0), 1);
    Response r = s.solve(force(2, 0, 0, 1));
    exact(r.displacement(2).linear().z(), 64 / (3 * EI) + 2 * 2 * 4 / GJ);
    exact(r.diagram(0).range(Force.T).max(), 2);
  }

  @Test
  void linkOnSupportsFollowsTheLeverRule() {
    Sketch s = Sketch.plane();
    s.body(
        RigidBody.Kind.LINK,
        s.fix(s.joint(0, 0, 0), "ux uz"),
        s.joint(1, 0, 2),
        s.fix(s.joint(4, 0, 0), "uz"));
    exact(s.solve(force(1, 2, 0, -4)).reaction(2).linear().z(), 2);
    same(
        s.solve(settlement(2, 0, 0, -0.4)).displacement(1).linear(),
        new Vector(0.2, 0, -0.1),
        1e-12);
  }

  @Test
  void linkBetweenTwoPinsSpinsButOneWithAnArmSwings() {
    Sketch s = new Sketch();
    s.body(
        RigidBody.Kind.LINK,
        s.fix(s.joint(0, 0, 0), "ux uy uz"),
        s.joint(1, 2, 3),
        s.fix(s.joint(2, 4, 6), "ux uy uz"));
    same(s.solve(force(1, 2, -1, 0)).reaction(0).linear(), new Vector(-1, 0.5, 0), 1e-12);
    s.body(RigidBody.Kind.LINK, 1, s.joint(5, 0, 0));
    assertThatThrownBy(s::prepare).hasMessageContaining("N3 moves");
  }
}
