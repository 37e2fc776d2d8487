package org.prumo.design.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.prumo.analysis.api.Junction;
import org.prumo.analysis.api.Mesh;
import org.prumo.analysis.api.Station;
import org.prumo.model.api.Member;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Response;

/**
 * One member's forces in every response. A table holds six forces for each response, and is kept
 * for each station asked for.
 */
final class MemberResponses {
  private static final int STATIONS_TO_A_SPAN = 16;
  private static final double SAME_PLACE = 1e-7;

  private final Diagram[] diagrams;
  private final List<Station> stations = new ArrayList<>();
  private final Map<Station, double[]> tables = new ConcurrentHashMap<>();

  MemberResponses(Mesh mesh, Member member, List<Response> responses) {
    diagrams =
        responses.stream().map(response -> mesh.diagram(member, response)).toArray(Diagram[]::new);
    double[] ends =
        apart(
            DoubleStream.concat(
                DoubleStream.of(0, member.length()),
                mesh.junctions(member).stream().mapToDouble(Junction::at)));
    double[] breaks =
        apart(Arrays.stream(diagrams).flatMapToDouble(diagram -> Arrays.stream(diagram.breaks())));
    for (int span = 1; span < ends.length; span++) {
      double from = ends[span - 1];
      double to = ends[span];
      DoubleStream inner =
          Arrays.stream(breaks).filter(at -> at > from + SAME_PLACE && at < to - SAME_PLACE);
      stations.addAll(
          Station.along(
              apart(DoubleStream.concat(DoubleStream.of(from, to), inner)),
              (to - from) / STATIONS_TO_A_SPAN));
    }
  }

  /** The places in order, without those that only rounding tells from the one before. */
  private static double[] apart(DoubleStream places) {
    double[] sorted = places.sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > SAME_PLACE)
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  List<Station> stations() {
    return stations;
  }

  double[] at(Station station) {
    return tables.computeIfAbsent(station, this::tabulate);
  }

  private double[] tabulate(Station station) {
    double[] table = new double[6 * diagrams.length];
    int at = 0;
    for (Diagram diagram : diagrams) {
      Forces forces = diagram.forces(station.at(), station.side());
      table[at++] = forces.n();
      table[at++] = forces.vy();
      table[at++] = forces.vz();
      table[at++] = forces.t();
      table[at++] = forces.my();
      table[at++] = forces.mz();
    }
    return table;
  }

  /** Each response's weighted sum of forces. */
  static double[] weigh(double[] table, Forces weights) {
    double[] effects = new double[table.length / 6];
    for (int i = 0; i < effects.length; i++) {
      int at = 6 * i;
      effects[i] =
          table[at] * weights.n()
              + table[at + 1] * weights.vy()
              + table[at + 2] * weights.vz()
              + table[at + 3] * weights.t()
              + table[at + 4] * weights.my()
              + table[at + 5] * weights.mz();
    }
    return effects;
  }

  /** The forces of a factored sum of the responses. */
  static Forces sum(double[] table, double[] factors) {
    double[] sum = new double[6];
    for (int i = 0; i < factors.length; i++) {
      for (int force = 0; force < 6; force++) {
        sum[force] += factors[i] * table[6 * i + force];
      }
    }
    return new Forces(sum[0], sum[1], sum[2], sum[3], sum[4], sum[5]);
  }

  Vector displacement(double at, double[] factors) {
    Vector sum = Vector.ZERO;
    for (int i = 0; i < factors.length; i++) {
      if (factors[i] != 0) {
        sum = sum.plus(diagrams[i].displacement(at).times(factors[i]));
      }
    }
    return sum;
  }
}
