package org.prumo.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.analysis.api.Mesh;
import org.prumo.column.audit.BendingAudit;
import org.prumo.column.audit.Clauses;
import org.prumo.column.audit.Demand;
import org.prumo.column.forces.Acting;
import org.prumo.column.frame.Building;
import org.prumo.column.frame.Lift;
import org.prumo.column.model.Cage;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.LimitState;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Section;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Solver;

/** The search for the governing combination, against a list of them all that is made here. */
class SearchTest {
  private static final List<String> SPANS =
      List.of("XN101", "XN111", "YN011", "YN111", "XN102", "XN112", "YN012", "YN112");
  private static final List<String> WINDS = List.of("W0", "W1", "W2", "W3");

  private static Sketch frame(String section, Random random) {
    Sketch sketch = Sketch.frame(section, 1, 1, 2);
    StringBuilder dead = new StringBuilder();
    for (String span : SPANS) {
      dead.append("<lineLoad on='" + span + "' qz='" + -(2 + random.nextInt(15)) + "'/>");
      sketch.add(
          "cases",
          "<case id='"
              + span
              + "' action='imposed' category='A'><lineLoad on='"
              + span
              + "' qz='"
              + -(2 + random.nextInt(25))
              + "'/></case>");
    }
    for (String node : List.of("N002", "N102", "N012", "N112")) {
      dead.append("<nodeLoad node='" + node + "' fz='" + -random.nextInt(400) + "'/>");
    }
    for (String wind : WINDS) {
      sketch.add(
          "cases",
          "<case id='"
              + wind
              + "' action='wind' group='W'><nodeLoad node='N002' fx='"
              + (random.nextInt(60) - 30)
              + "' fy='"
              + (random.nextInt(60) - 30)
              + "'/></case>");
    }
    return sketch.permanent(dead.toString());
  }

  /**
   * The factors on G, the spans and the winds, in every combination and pattern of EN 1990 (6.10).
   */
  private static List<double[]> combinations() {
    List<double[]> all = new ArrayList<>();
    for (double[] leading :
        new double[][] {{1.35, 1.5, 0.9}, {1, 1.5, 0.9}, {1.35, 1.05, 1.5}, {1, 1.05, 1.5}}) {
      for (int pattern = 0; pattern < 1 << SPANS.size(); pattern++) {
        for (int wind = -1; wind < WINDS.size(); wind++) {
          double[] factors = new double[1 + SPANS.size() + WINDS.size()];
          factors[0] = leading[0];
          for (int span = 0; span < SPANS.size(); span++) {
            factors[1 + span] = ((pattern >> span) & 1) * leading[1];
          }
          if (wind >= 0) {
            factors[1 + SPANS.size() + wind] = leading[2];
          }
          all.add(factors);
        }
      }
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<rectangle id='S' b='0.4' h='0.4'/>",
        "<rectangle id='S' b='0.22' h='0.6'/>",
        "<circle id='S' diameter='0.4'/>",
        "<ell id='S' b='0.2' h='0.6' bf='0.5' hf='0.2'/>"
      })
  void missesNoCombination(String section) {
    Random random = new Random(section.hashCode());
    for (int trial = 0; trial < 2; trial++) {
      DesignContext context = Onlooker.context(frame(section, random), PlainCode.ID);
      Mesh mesh = context.mesh(LimitState.ULTIMATE);
      List<Response> responses =
          Solver.getDefault()
              .prepare(mesh.frame(), Progress.NONE)
              .linear(
                  Stream.of(List.of("G"), SPANS, WINDS)
                      .flatMap(List::stream)
                      .map(id -> mesh.loading(mesh.model().cases().get(id)))
                      .toList());
      Building building = new Building(mesh);
      mesh.members().stream()
          .filter(member -> member.id().startsWith("P"))
          .flatMap(member -> building.lifts(member).stream())
          .forEach(lift -> compare(lift, context, responses));
    }
  }

  private static void compare(Lift lift, DesignContext context, List<Response> responses) {
    Demand demand = Demand.of(lift, Clauses.of(context.code()).orElseThrow(), context);
    Cage.Bars bars =
        lift.section() instanceof Section.Circle
            ? new Cage.Ring(0.016, 8)
            : new Cage.Grid(0.016, 3, 3);
    BendingAudit audit =
        new BendingAudit(demand, demand.basis().fit(bars, 0.008, 0).orElseThrow(), 0);
    double found = audit.governing().point().utilisation();
    Mesh mesh = context.mesh(LimitState.ULTIMATE);
    List<double[]> parts =
        responses.stream()
            .map(response -> mesh.diagram(lift.member(), response))
            .map(
                diagram ->
                    demand.forces().stations().stream()
                        .map(station -> diagram.forces(station.at(), station.side()))
                        .flatMapToDouble(forces -> Force.ALL.stream().mapToDouble(forces::get))
                        .toArray())
            .toList();
    double listed = 0;
    for (double[] factors : combinations()) {
      double[] values = new double[parts.get(0).length];
      for (int part = 0; part < factors.length; part++) {
        for (int i = 0; i < values.length; i++) {
          values[i] += factors[part] * parts.get(part)[i];
        }
      }
      for (BendingAudit.Point point : audit.points(new Acting(values, null))) {
        listed = Math.max(listed, point.utilisation());
      }
    }
    assertThat(found).as(lift.name()).isCloseTo(listed, withinPercentage(0.1));
  }
}
