package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.prumo.solver.Close.exact;
import static org.prumo.solver.Close.near;
import static org.prumo.solver.Sketch.ALL;
import static org.prumo.solver.Sketch.EA;
import static org.prumo.solver.Sketch.EI;
import static org.prumo.solver.Sketch.GJ;
import static org.prumo.solver.Sketch.HINGED;
import static org.prumo.solver.Sketch.JOINED;
import static org.prumo.solver.Sketch.RIGID;
import static org.prumo.solver.Sketch.STEEL;
import static org.prumo.solver.Sketch.force;
import static org.prumo.solver.Sketch.loading;
import static org.prumo.solver.Sketch.released;
import static org.prumo.solver.Sketch.sprung;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.model.api.Direction;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.BucklingMode;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.RigidBody;
import org.prumo.solver.api.Rigidity;
import org.prumo.solver.api.UnstableException;

/** Critical loads, against Timoshenko and Gere (1961). */
class BucklingTest {
  private static final double L = 8;
  private static final double EULER = Math.PI * Math.PI * EI / (L * L);
  private static final Loading UNIT = loading(force(1, 0, 0, -1));

  private static Sketch column(
      Sketch s, Rigidity rigidity, MemberEnd start, MemberEnd end, String top) {
    s.bar(s.fix(s.joint(0, 0, 0), ALL), s.fix(s.joint(0, 0, L), top), rigidity, start, end);
    return s;
  }

  private static double critical(Sketch s, Loading loading) {
    return s.prepare().buckling(loading, 1).get(0).factor();
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', '', 0.25",
    "ry, ry, ux ry, 1",
    "ry, '', ux, 1",
    "'', '', ry, 1",
    "'', uz, ux ry, 1",
    "'', uz ry, ux ry, 0.25",
    "'', '', ux, 2.04574851594",
    "'', '', ux ry, 4"
  })
  void eulersCases(String start, String end, String top, double share) {
    Sketch s = column(Sketch.plane(), STEEL, released(start), released(end), top);
    near(critical(s, UNIT), share * EULER, 1e-6);
  }

  @Test
  void strutBucklesInBothPlanesAndInHigherWaves() {
    Sketch s = column(new Sketch(), STEEL, HINGED, HINGED, "ux uy");
    List<BucklingMode> modes = s.prepare().buckling(UNIT, 6);
    double[] shares = {1, 2, 4, 8, 9, 16};
    for (int i = 0; i < shares.length; i++) {
      near(modes.get(i).factor(), shares[i] * EULER, 1e-6);
    }
    Diagram first = modes.get(0).shape().diagram(0);
    near(first.range(Direction.UX).magnitude(), 1, 1e-6);
    near(Math.abs(first.displacement(L / 6).x()), 0.5, 1e-3);
    near(modes.get(1).shape().diagram(0).range(Direction.UY).magnitude(), 1, 1e-6);
  }

  @Test
  void planeFrameDoesNotBuckleOutOfItsPlane() {
    Rigidity flat = new Rigidity(EA, RIGID, RIGID, GJ, EI, EI / 100);
    Sketch plane = column(Sketch.plane(), flat, HINGED, HINGED, "ux");
    near(critical(plane, UNIT), EULER, 1e-6);
    exact(plane.prepare().nonlinear(UNIT, true).totalReaction().z(), 1);
    Sketch space = column(new Sketch(), flat, HINGED, HINGED, "ux uy");
    near(critical(space, UNIT), EULER / 100, 1e-6);
    assertThatThrownBy(() -> space.prepare().nonlinear(UNIT, true)).hasMessageContaining("B0");
  }

  @Test
  void greenhillsColumnFallsUnderItsOwnWeight() {
    Sketch s = column(Sketch.plane(), STEEL, JOINED, JOINED, "");
    double weight = 7.837347 * EI / (L * L * L);
    near(critical(s, loading(s.uniform(0, Vector.Z.times(-1)))), weight, 1e-6);
    Loading under = loading(s.uniform(0, Vector.Z.times(-0.9999 * weight)));
    exact(s.prepare().nonlinear(under, true).totalReaction().z(), 0.9999 * weight * L);
    Loading over = loading(s.uniform(0, Vector.Z.times(-1.0001 * weight)));
    assertThatThrownBy(() -> s.prepare().nonlinear(over, true))
        .isInstanceOf(UnstableException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 2, 0.1})
  void shearLowersTheLoadAsEngesserFound(double shear) {
    Rigidity laced = new Rigidity(EA, shear, shear, GJ, EI, EI);
    Sketch s = column(Sketch.plane(), laced, HINGED, HINGED, "ux");
    near(critical(s, UNIT), EULER / (1 + EULER / shear), 1e-6);
  }

  @Test
  void stockyPierUnderItsWeightStopsAtItsShearStiffness() {
    Sketch s = column(Sketch.plane(), new Rigidity(EA, 0.01, 0.01, GJ, EI, EI), JOINED, JOINED, "");
    assertThat(critical(s, loading(s.uniform(0, Vector.Z.times(-1 / L))))).isBetween(0.0099, 0.01);
  }

  @Test
  void springAtTheBaseGivesItsTranscendentalEquation() {
    double phase =
        L * Math.sqrt(critical(column(Sketch.plane(), STEEL, sprung(3), JOINED, ""), UNIT) / EI);
    near(phase * Math.tan(phase), 3 * L / EI, 1e-6);
  }

  @Test
  void portalOnPinsSways() {
    Sketch s = Sketch.plane();
    Rigidity slender = new Rigidity(1e9, RIGID, RIGID, GJ, EI, EI);
    s.bar(s.fix(s.joint(0, 0, 0), "ux uz"), s.joint(0, 0, L), slender);
    s.bar(s.fix(s.joint(12, 0, 0), "ux uz"), s.joint(12, 0, L), slender);
    s.bar(1, 3, slender);
    BucklingMode mode =
        s.prepare().buckling(loading(force(1, 0, 0, -1), force(3, 0, 0, -1)), 1).get(0);
    double phase = L * Math.sqrt(mode.factor() / EI);
    near(phase * Math.tan(phase), 6 * L / 12, 1e-5);
    near(Math.abs(mode.shape().displacement(3).linear().x()), 1, 1e-6);
  }

  /** A strut held by a pulled bar: the strut's end takes k = −s·EI/L from it, s by Livesley. */
  @Test
  void tensionInANeighbourRestrainsAStrut() {
    Sketch s = Sketch.plane();
    double thin = EI / 50;
    s.bar(s.fix(s.joint(0, 0, 0), "ux uz"), s.fix(s.joint(0, 0, L), "ux"));
    s.bar(1, s.fix(s.joint(0, 0, 2 * L), "ux"), new Rigidity(EA, RIGID, RIGID, GJ, thin, thin));
    double factor = critical(s, loading(force(1, 0, 0, -11), force(2, 0, 0, 10)));
    double pushed = L * Math.sqrt(factor / EI);
    double pulled = L * Math.sqrt(10 * factor / thin);
    near(
        EI * pushed * pushed / (pushed / Math.tan(pushed) - 1),
        thin * pulled * pulled / (pulled / Math.tanh(pulled) - 1),
        1e-5);
  }

  @Test
  void nothingBucklesWithoutCompression() {
    Sketch s = new Sketch();
    s.bar(s.fix(s.joint(0, 0, 0), ALL), s.joint(3, 2, 1));
    assertThat(s.prepare().buckling(loading(force(1, 3, 2, 1)), 2)).isEmpty();
    assertThat(s.prepare().buckling(loading(force(1, 2, -3, 0)), 2)).isEmpty();
    assertThat(s.prepare().buckling(loading(), 2)).isEmpty();
  }

  @Test
  void linkOnASpringHasOnlyOneCriticalLoad() {
    Sketch s = Sketch.plane();
    s.body(
        RigidBody.Kind.LINK, s.spring(s.fix(s.joint(0, 0, 0), "ux uz"), "ry", 6), s.joint(0, 0, 2));
    assertThat(s.prepare().buckling(UNIT, 3)).singleElement().satisfies(m -> exact(m.factor(), 3));
  }
}
