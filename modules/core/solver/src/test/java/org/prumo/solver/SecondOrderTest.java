package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.prumo.solver.Close.exact;
import static org.prumo.solver.Close.near;
import static org.prumo.solver.Close.same;
import static org.prumo.solver.Sketch.ALL;
import static org.prumo.solver.Sketch.EA;
import static org.prumo.solver.Sketch.EI;
import static org.prumo.solver.Sketch.JOINED;
import static org.prumo.solver.Sketch.RIGID;
import static org.prumo.solver.Sketch.STEEL;
import static org.prumo.solver.Sketch.force;
import static org.prumo.solver.Sketch.line;
import static org.prumo.solver.Sketch.loading;
import static org.prumo.solver.Sketch.zone;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.RigidBody;
import org.prumo.solver.api.Rigidity;
import org.prumo.solver.api.Side;
import org.prumo.solver.api.UnstableException;

/** P-Δ and P-δ with one bar for each column. */
class SecondOrderTest {
  private static final double L = 8;
  private static final double EULER = Math.PI * Math.PI * EI / (L * L);

  private static Sketch column(Rigidity rigidity, double length, String base, String top) {
    Sketch s = Sketch.plane();
    s.bar(s.fix(s.joint(0, 0, 0), base), s.fix(s.joint(0, 0, length), top), rigidity);
    return s;
  }

  private static Response deformed(Sketch s, FrameLoad... loads) {
    return s.prepare().nonlinear(loading(loads), true);
  }

  /** W14×48 in kip and inch, which are coherent too; Av is d·tw. */
  private static Rigidity w14x48() {
    return new Rigidity(29000 * 14.1, RIGID, 11200 * 13.8 * 0.34, 1, 29000 * 484.0, 29000 * 51.4);
  }

  /** AISC 360-16, commentary figure C-C2.2, which has three figures. */
  @ParameterizedTest
  @CsvSource({"0, 235, 0.202", "150, 270, 0.230", "300, 316, 0.269", "450, 380, 0.322"})
  void aiscBenchmarkOne(double load, double moment, double deflection) {
    Sketch s = column(w14x48(), 336, "ux uz", "ux");
    Diagram d =
        deformed(s, s.uniform(0, Vector.X.times(0.2 / 12)), force(1, 0, 0, -load)).diagram(0);
    near(d.range(Force.MY).magnitude(), moment, 0.005);
    near(d.range(Direction.UX).max(), deflection, 0.005);
  }

  /** AISC 360-16, commentary figure C-C2.3. */
  @ParameterizedTest
  @CsvSource({"0, 336, 0.907", "100, 470, 1.34", "150, 601, 1.77", "200, 856, 2.60"})
  void aiscBenchmarkTwo(double load, double moment, double deflection) {
    Response r = deformed(column(w14x48(), 336, ALL, ""), force(1, 1, 0, -load));
    near(-r.reaction(0).angular().y(), moment, 0.005);
    near(r.displacement(1).linear().x(), deflection, 0.005);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.3, 0.99})
  void pinnedColumnFollowsTheSecantFormulaAllAlong(double share) {
    Sketch s = column(STEEL, L, "ux uz", "ux");
    Response r = deformed(s, line(0, 0, L, -1, -1), force(1, 0, 0, -share * EULER));
    double k = Math.sqrt(share * EULER / EI);
    for (double x = 0.5; x < L; x += 1.3) {
      double shape = 2 * Math.sin(k * x / 2) * Math.sin(k * (L - x) / 2) / Math.cos(k * L / 2);
      exact(r.diagram(0).forces(x, Side.AFTER).my(), shape / (k * k));
    }
    exact(r.diagram(0).range(Force.VZ).max(), Math.tan(k * L / 2) / k);
    exact(r.reaction(0).linear().x(), -L / 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 30, 900})
  void tieIsStraightenedByItsTension(double phase) {
    Sketch s = column(STEEL, L, "ux uz", "ux");
    double k = phase / L;
    Diagram d = deformed(s, line(0, 0, L, -1, -1), force(1, 0, 0, k * k * EI)).diagram(0);
    near(d.range(Force.MY).max(), (1 - 1 / Math.cosh(phase / 2)) / (k * k), 1e-7);
  }

  @Test
  void stringHangsInAParabola() {
    Sketch s = column(new Rigidity(EA, RIGID, RIGID, 1, 1e-14, 1e-14), L, "ux uz", "ux");
    Diagram d = deformed(s, line(0, 0, L, -0.01, -0.01), force(1, 0, 0, 2)).diagram(0);
    near(d.range(Direction.UX).max(), 0.01 * L * L / 16, 1e-4);
  }

  @Test
  void leaningColumnPushesOnItsNeighbour() {
    Sketch s = column(STEEL, L, ALL, "");
    s.strut(s.fix(s.joint(5, 0, 0), "ux uz"), s.joint(5, 0, L));
    s.body(RigidBody.Kind.DIAPHRAGM, 1, 3);
    Response r = deformed(s, force(1, 0.01, 0, 0), force(3, 0, 0, -0.3));
    double sway = 0.01 / (3 * EI / (L * L * L) - 0.3 / L);
    exact(r.displacement(3).linear().x(), sway);
    exact(r.reaction(2).linear().x(), 0.3 * sway / L);
  }

  /**
   * A rigid post of height h on a cantilever: M = H·(sin kL + kh·cos kL)/(k·(cos kL − kh·sin kL)).
   */
  @ParameterizedTest
  @ValueSource(strings = {"zone", "offset", "link", "links"})
  void rigidPostLeansAsWell(String kind) {
    Sketch s = Sketch.plane();
    s.fix(s.joint(0, 0, 0), ALL);
    int top = s.joint(0, 0, L + 2);
    switch (kind) {
      case "zone" -> s.bar(0, top, STEEL, JOINED, zone(2, ""));
      case "offset" -> s.bar(0, top, STEEL, JOINED, JOINED.withOffset(Vector.Z.times(-2)));
      default -> {
        s.bar(0, s.joint(0, 0, L));
        int between = kind.equals("link") ? top : s.joint(1, 0, L + 1);
        s.body(RigidBody.Kind.LINK, 2, between);
        s.body(RigidBody.Kind.LINK, top, between);
      }
    }
    double k = Math.sqrt(0.25 / EI);
    double tan = Math.tan(k * L);
    Response r = deformed(s, force(top, 0.01, 0, -0.25));
    exact(r.reaction(0).angular().y(), -0.01 * (tan + 2 * k) / (k * (1 - 2 * k * tan)));
    double critical =
        Math.sqrt(s.prepare().buckling(loading(force(top, 0, 0, -1)), 1).get(0).factor() / EI);
    near(2 * critical * Math.tan(critical * L), 1, 1e-5);
  }

  @Test
  void pastTheCriticalLoadThereAreNoNumbers() {
    Loading heavy = new Loading("P1500", List.of(force(1, 0, 0, -1.001 * EULER)));
    Sketch hinged = Sketch.plane();
    hinged.strut(hinged.fix(hinged.joint(0, 0, 0), ALL), hinged.fix(hinged.joint(0, 0, L), "ux"));
    for (Sketch s : List.of(column(STEEL, L, "ux uz", "ux"), column(STEEL, L, ALL, ""), hinged)) {
      assertThatThrownBy(() -> s.prepare().nonlinear(heavy, true))
          .isInstanceOf(UnstableException.class)
          .hasMessageContainingAll("P1500", "critical");
      assertThatThrownBy(() -> s.prepare().softenedBy(heavy)).hasMessageContaining("P1500");
    }
  }

  /** Between the clamped bar's critical loads, stability functions turn positive again. */
  @ParameterizedTest
  @ValueSource(doubles = {4.01, 6, 8.5, 12, 17, 1e3, 1e9})
  void noLoadFarPastBucklingLooksStable(double times) {
    for (String top : List.of("ux ry", "ux", "")) {
      assertThatThrownBy(() -> deformed(column(STEEL, L, ALL, top), force(1, 0, 0, -times * EULER)))
          .isInstanceOf(UnstableException.class);
    }
  }

  @Test
  void softenedCasesSuperposeToTheSecondOrderAnswer() {
    Sketch s = column(STEEL, L, ALL, "");
    Loading gravity = loading(force(1, 0, 0, -0.2), s.uniform(0, Vector.Z.times(-0.05)));
    Loading wind = loading(line(0, 1, 7, 0.01, 0.03));
    List<Response> cases = s.prepare().softenedBy(gravity).linear(List.of(gravity, wind));
    Response whole =
        deformed(s, gravity.loads().get(0), gravity.loads().get(1), wind.loads().get(0));
    for (double x = 0; x <= L; x += 2) {
      Forces sum =
          cases
              .get(0)
              .diagram(0)
              .forces(x, Side.AFTER)
              .plus(cases.get(1).diagram(0).forces(x, Side.AFTER), 1);
      same(sum, whole.diagram(0).forces(x, Side.AFTER), 1e-10);
    }
    assertThat(whole.reaction(0).angular().y()).isGreaterThan(1.3 * 0.54);
  }
}
