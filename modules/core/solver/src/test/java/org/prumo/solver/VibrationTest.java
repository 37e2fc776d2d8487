package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.prumo.solver.Close.exact;
import static org.prumo.solver.Close.near;
import static org.prumo.solver.Close.same;
import static org.prumo.solver.Sketch.ALL;
import static org.prumo.solver.Sketch.EA;
import static org.prumo.solver.Sketch.EI;
import static org.prumo.solver.Sketch.GJ;
import static org.prumo.solver.Sketch.JOINED;
import static org.prumo.solver.Sketch.RIGID;
import static org.prumo.solver.Sketch.force;
import static org.prumo.solver.Sketch.loading;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Modes;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Rigidity;
import org.prumo.solver.api.Side;
import org.prumo.solver.api.Structure;

/** Modes and spectra. */
class VibrationTest {
  private static final double STOREY = 12 * EI / 27;

  private static Sketch shearBuilding(int storeys) {
    Sketch s = Sketch.plane();
    s.fix(s.joint(0, 0, 0), ALL);
    for (int i = 1; i <= storeys; i++) {
      s.bar(i - 1, s.fix(s.joint(0, 0, 3 * i), "uz ry"));
    }
    return s;
  }

  private static double[] masses(Sketch s, double each) {
    double[] masses = new double[s.joints.size()];
    Arrays.fill(masses, each);
    return masses;
  }

  private static double period(double mass, double stiffness) {
    return 2 * Math.PI * Math.sqrt(mass / stiffness);
  }

  /** The effective masses are those of the five-storey frame in Chopra, Dynamics of Structures. */
  @Test
  void shearBuildingHasItsClosedFormModesAndNoMore() {
    Sketch s = shearBuilding(5);
    List<Modes.Mode> modes = s.prepare().modes(masses(s, 0.1), 12).all();
    assertThat(modes).hasSize(5);
    for (int j = 0; j < 5; j++) {
      exact(
          modes.get(j).period(), period(0.1, STOREY) / (2 * Math.sin((2 * j + 1) * Math.PI / 22)));
    }
    near(modes.get(0).participation().x(), 4.398 / 5, 1e-3);
    near(modes.get(1).participation().x(), 0.436 / 5, 1e-3);
    exact(modes.stream().mapToDouble(mode -> mode.participation().x()).sum(), 1);
    exact(Math.abs(modes.get(0).shape().displacement(5).linear().x()), 1);
  }

  @Test
  void floorTurnsWithTheInertiaOfItsJoints() {
    Sketch s = RigidBodyTest.table();
    List<Modes.Mode> modes = s.prepare().modes(masses(s, 0.1), 3).all();
    exact(modes.get(0).period(), period(0.4, 12 * EI / 27));
    exact(modes.get(0).participation().x(), 1);
    exact(modes.get(2).period(), period(0.4, 24 * EI / 27));
    exact(modes.get(1).period(), period(0.4 * 13, RigidBodyTest.tableTorsion()));
  }

  @Test
  void gravityLengthensThePeriod() {
    Sketch s = Sketch.plane();
    s.strut(s.fix(s.joint(0, 0, 0), "ux uz"), s.spring(s.joint(0, 0, 3), "ux", 2));
    Structure softened = s.prepare().softenedBy(loading(force(1, 0, 0, -3)));
    exact(softened.modes(masses(s, 0.1), 1).all().get(0).period(), period(0.1, 2 - 1));
  }

  /** Clough and Penzien (1993), example E26-8. */
  @Test
  void closeModesAreCombinedWithTheirSigns() {
    Sketch s = new Sketch();
    Rigidity pipe = new Rigidity(1e7, RIGID, RIGID, 2.0 / 3, 1, 1);
    s.bar(s.fix(s.joint(0, 0, 0), ALL), s.joint(0, -1, 0), pipe);
    s.bar(1, s.joint(0, -1, -1), pipe);
    s.bar(2, s.joint(1, -1, -1), pipe);
    Modes modes = s.prepare().modes(new double[] {0, 0, 0, 0.01}, 3);
    near(modes.all().get(0).period(), 1.369, 0.005);
    Response r = modes.spectrum(Vector.X, 0.05, t -> t < 0.6 ? 6.98 : t < 1.33 ? 2.45 : 2.27);
    near(r.displacement(3).linear().x(), 0.04653, 0.005);
    near(r.displacement(3).linear().y(), 0.01918, 0.005);
    near(r.displacement(3).linear().z(), 0.05253, 0.005);
    assertThat(r.warnings()).isEmpty();
  }

  @Test
  void eachForceIsCombinedFromItsOwnModalValues() {
    Sketch s = shearBuilding(2);
    Response r = s.prepare().modes(masses(s, 0.1), 2).spectrum(Vector.X, 0.05, t -> 3);
    double golden = (1 + Math.sqrt(5)) / 2;
    double first = 0.3 * (1 + golden) * golden / (1 + golden * golden);
    double second = 0.3 - first;
    double ratio = 1 / (golden * golden);
    double rho =
        0.02
            * (1 + ratio)
            * Math.pow(ratio, 1.5)
            / (Math.pow(1 - ratio * ratio, 2) + 0.01 * ratio * Math.pow(1 + ratio, 2));
    double shear = Math.sqrt(first * first + second * second + 2 * rho * first * second);
    Diagram top = r.diagram(1);
    exact(top.forces(1, Side.AFTER).vz(), shear);
    exact(top.forces(1, Side.AFTER).my(), 0.5 * shear);
    exact(top.range(Force.MY).min(), -1.5 * shear);
    exact(top.range(Direction.UX).max(), r.displacement(2).linear().x());
    exact(r.totalReaction().x(), r.diagram(0).range(Force.VZ).max());
  }

  @Test
  void equalPeriodsLeaveNoResponseAcrossTheShaking() {
    Sketch s = new Sketch();
    s.bar(
        s.fix(s.joint(0, 0, 0), ALL),
        s.joint(0, 0, 3),
        new Rigidity(EA, RIGID, RIGID, GJ, EI, EI),
        JOINED,
        JOINED,
        0.7,
        false);
    Response r = s.prepare().modes(masses(s, 0.1), 3).spectrum(Vector.Y, 0, t -> 2);
    same(r.totalReaction(), Vector.Y.times(0.2), 1e-7);
  }

  @Test
  void missingMassIsWarnedOfAndBadMassRefused() {
    Sketch s = shearBuilding(5);
    Modes one = s.prepare().modes(masses(s, 0.1), 1);
    assertThat(one.spectrum(Vector.X, 0.05, t -> 1).warnings())
        .singleElement()
        .asString()
        .contains("87 %");
    assertThat(one.spectrum(Vector.Y, 0.05, t -> 1).warnings())
        .singleElement()
        .asString()
        .contains("No mass");
    assertThat(s.prepare().modes(masses(s, 0), 3).all()).isEmpty();
    assertThatThrownBy(() -> s.prepare().modes(masses(s, -1), 3)).hasMessageContaining("N0");
  }
}
