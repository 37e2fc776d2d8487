package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.prumo.solver.Close.exact;
import static org.prumo.solver.Close.same;
import static org.prumo.solver.Sketch.ALL;
import static org.prumo.solver.Sketch.EA;
import static org.prumo.solver.Sketch.EI;
import static org.prumo.solver.Sketch.GJ;
import static org.prumo.solver.Sketch.HINGED;
import static org.prumo.solver.Sketch.JOINED;
import static org.prumo.solver.Sketch.STEEL;
import static org.prumo.solver.Sketch.couple;
import static org.prumo.solver.Sketch.force;
import static org.prumo.solver.Sketch.line;
import static org.prumo.solver.Sketch.point;
import static org.prumo.solver.Sketch.released;
import static org.prumo.solver.Sketch.settlement;
import static org.prumo.solver.Sketch.sprung;
import static org.prumo.solver.Sketch.zone;

import org.junit.jupiter.api.Test;
import org.prumo.model.api.Direction;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Rigidity;
import org.prumo.solver.api.Side;

/** One bar in first order, against closed forms. */
class BarTest {
  private static final double L = 10;

  private static Sketch beam(Rigidity rigidity, MemberEnd start, MemberEnd end, String farEnd) {
    Sketch s = new Sketch();
    s.bar(s.fix(s.joint(0, 0, 0), ALL), s.fix(s.joint(L, 0, 0), farEnd), rigidity, start, end);
    return s;
  }

  @Test
  void cantileverBendsShearsStretchesAndTwists() {
    Sketch s = beam(new Rigidity(EA, 30, 20, GJ, EI, 2 * EI), JOINED, JOINED, "");
    Response r = s.solve(force(1, 3, 2, -1), Sketch.moment(1, Vector.X.times(0.5)));
    Vector tip = new Vector(3 * L / EA, 2000 / (6 * EI) + 2 * L / 30, -1000 / (3 * EI) - L / 20);
    same(r.displacement(1).linear(), tip, 1e-10);
    exact(r.displacement(1).angular().x(), 0.5 * L / GJ);
    same(r.diagram(0).forces(4, Side.AFTER), new Forces(3, -2, 1, 0.5, -6, 12), 1e-10);
    exact(r.diagram(0).displacement(4).z(), -16 * (3 * L - 4) / (6 * EI) - 4.0 / 20);
    same(r.reaction(0), new Six(new Vector(-3, -2, 1), new Vector(-0.5, -10, -20)), 1e-10);
  }

  @Test
  void triangularLoadHasItsTrueExtremes() {
    Diagram d = beam(STEEL, HINGED, HINGED, ALL).solve(line(0, 0, L, 0, -1)).diagram(0);
    exact(d.range(Force.MY).max(), L * L / (9 * Math.sqrt(3)));
    exact(d.range(Force.VZ).min(), -L / 3);
    double x = Math.sqrt(1 - Math.sqrt(8.0 / 15));
    double sag = 1e4 * x * (7 - 10 * x * x + 3 * Math.pow(x, 4)) / (360 * EI);
    exact(d.range(Direction.UZ).min(), -sag);
  }

  @Test
  void hingedEndsShareLoadsByStatics() {
    Sketch s = beam(STEEL, HINGED, HINGED, ALL);
    Response point = s.solve(point(0, 2, -100));
    same(point.reaction(0), new Six(Vector.Z.times(80), Vector.ZERO), 1e-10);
    exact(point.diagram(0).forces(2, Side.BEFORE).vz(), 80);
    exact(point.diagram(0).forces(2, Side.AFTER).vz(), -20);
    assertThat(point.diagram(0).breaks()).containsExactly(0, 2, L);
    exact(s.solve(couple(0, 5, Vector.Y.times(20))).reaction(0).linear().z(), -2);
    exact(s.solve(line(0, 6, L, -10, -10)).diagram(0).range(Force.MY).max(), 51.2);
  }

  @Test
  void loadsOnTheVeryEndsActInsideTheHinges() {
    Response r =
        beam(STEEL, HINGED, HINGED, ALL).solve(point(0, 0, -3), couple(0, L, Vector.Y.times(-20)));
    exact(r.reaction(0).linear().z(), 5);
    exact(r.reaction(1).angular().y(), 0);
    exact(r.diagram(0).forces(0, Side.BEFORE).vz(), 2);
    exact(r.diagram(0).forces(L, Side.AFTER).my(), 20);
  }

  @Test
  void endSpringsShareTheFixedEndMoment() {
    Diagram d = beam(STEEL, sprung(5), sprung(5), ALL).solve(line(0, 0, L, -1, -1)).diagram(0);
    exact(d.range(Force.MY).min(), -L * L / 12 / (1 + 2 * EI / (5 * L)));
  }

  @Test
  void sliderMakesHalfOfALongerBeam() {
    Diagram d = beam(STEEL, JOINED, released("uz"), ALL).solve(line(0, 0, L, -1, -1)).diagram(0);
    exact(d.range(Force.MY).min(), -L * L / 3);
    exact(d.range(Force.MY).max(), L * L / 6);
    exact(d.displacement(L).z(), -1e4 / (24 * EI));
  }

  @Test
  void rigidZonesCarryTheirLoadsByStatics() {
    Response r = beam(STEEL, zone(1, ""), zone(3, ""), ALL).solve(line(0, 0, L, -1, -1));
    Diagram d = r.diagram(0);
    exact(d.forces(1, Side.AFTER).my(), -3);
    exact(d.forces(0, Side.AFTER).my(), -3 - 3 - 0.5);
    exact(d.forces(L, Side.BEFORE).my(), -3 - 9 - 4.5);
    exact(r.reaction(1).linear().z(), 6);
    exact(d.range(Direction.UZ).min(), -Math.pow(6, 4) / (384 * EI));
  }

  @Test
  void offsetTurnsAxialForceIntoMomentAtTheJoint() {
    MemberEnd raised = JOINED.withOffset(Vector.Z.times(0.5));
    Response r = beam(STEEL, raised, raised, "").solve(force(1, 2, 0, 0));
    same(r.diagram(0).forces(3, Side.AFTER), new Forces(2, 0, 0, 0, 1, 0), 1e-10);
    exact(r.displacement(1).linear().x(), 2 * L / EA + 0.5 * L / EI);
    exact(r.reaction(0).angular().y(), 0);
  }

  @Test
  void strainActsOnTheWholeLength() {
    FrameLoad heat = new FrameLoad.Strain(0, 1e-3);
    exact(beam(STEEL, JOINED, JOINED, ALL).solve(heat).diagram(0).range(Force.N).min(), -1);
    exact(beam(STEEL, zone(2, ""), JOINED, "").solve(heat).displacement(1).linear().x(), 0.01);
    Diagram sliding = beam(STEEL, released("ux"), JOINED, ALL).solve(heat).diagram(0);
    exact(sliding.displacement(0).x(), -0.01);
  }

  @Test
  void groundMovesUnderSupportsAndSprings() {
    Response fixed = beam(STEEL, JOINED, JOINED, ALL).solve(settlement(1, 0, 0, -0.1));
    exact(fixed.reaction(1).linear().z(), -1.2 * EI / 1000);
    Sketch s = beam(STEEL, JOINED, JOINED, "");
    double k = 3 * EI / 1000;
    s.spring(1, "uz", k);
    Response sprung = s.solve(settlement(1, 0, 0, -0.1));
    exact(sprung.displacement(1).linear().z(), -0.05);
    exact(sprung.reaction(1).linear().z(), -0.05 * k);
    exact(s.solve(force(1, 0, 0, -10)).reaction(1).linear().z(), 5);
    assertThat(s.solve(settlement(1, 0.1, 0, 0)).warnings())
        .singleElement()
        .asString()
        .contains("N1", "ux");
  }

  @Test
  void loadOutOfThePlaneIsWarnedOf() {
    Sketch s = Sketch.plane();
    s.bar(s.fix(s.joint(0, 0, 0), ALL), s.joint(L, 0, 0));
    assertThat(s.solve(force(1, 1, 0, 0.01)).warnings()).isEmpty();
    assertThat(s.solve(force(1, 0, 1, 0.01)).warnings())
        .singleElement()
        .asString()
        .contains("N1", "uy");
    assertThat(s.solve(s.uniform(0, Vector.Y)).warnings())
        .singleElement()
        .asString()
        .contains("B0");
  }

  @Test
  void badBarsAndLoadsAreNamed() {
    assertThatThrownBy(beam(STEEL, zone(4, ""), zone(6, ""), ALL)::prepare)
        .hasMessageContaining("B0 has no flexible length");
    assertThatThrownBy(() -> beam(STEEL, JOINED, JOINED, ALL).solve(point(0, 11, 1)))
        .hasMessageContaining("lies off B0");
  }
}
