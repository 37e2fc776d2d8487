package org.prumo.analysis.api;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.model.api.Member;
import org.prumo.model.api.Node;
import org.prumo.model.api.Six;
import org.prumo.solver.api.BucklingMode;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Restraint;

/**
 * What the structure does in one case or combination.
 *
 * @param buckling its lowest critical factors and their shapes, when they were asked for
 */
public record Result(String id, Mesh mesh, Response response, List<BucklingMode> buckling) {
  /** The motion of each node, by id. */
  public Map<String, Six> displacements() {
    Map<String, Six> all = new LinkedHashMap<>();
    mesh.nodeJoints().forEach((node, joint) -> all.put(node, response.displacement(joint)));
    return all;
  }

  /**
   * The reaction at each restrained node, by id. Of nodes at one place, the one that a support
   * names has it.
   */
  public Map<String, Six> reactions() {
    Set<Integer> restrained =
        mesh.frame().restraints().stream()
            .map(Restraint::joint)
            .collect(Collectors.toCollection(HashSet::new));
    Stream<String> named =
        mesh.model().supports().stream().flatMap(support -> support.nodes().stream()).map(Node::id);
    Map<String, Six> all = new LinkedHashMap<>();
    Stream.concat(named, mesh.nodeJoints().keySet().stream())
        .forEachOrdered(
            node -> {
              Integer joint = mesh.nodeJoints().get(node);
              if (joint != null && restrained.remove(joint)) {
                all.put(node, response.reaction(joint));
              }
            });
    return all;
  }

  /** The extremes of a quantity over a surface, between its joints too. */
  public Range range(Plate plate, Plate.Measure measure) {
    return new Range(0.0 - highest(plate, measure, -1), highest(plate, measure, 1));
  }

  /**
   * A quantity at each spot of a surface. A spectrum gives sizes, and makes a static one larger.
   */
  public double[] values(Plate plate, Plate.Measure measure) {
    double[] values = steady(plate, measure);
    double[] peaks = peaks(plate, measure);
    Arrays.setAll(values, spot -> values[spot] + (values[spot] < 0 ? -peaks[spot] : peaks[spot]));
    return values;
  }

  private double highest(Plate plate, Plate.Measure measure, int sign) {
    double[] values = steady(plate, measure);
    double[] peaks = peaks(plate, measure);
    Arrays.setAll(values, spot -> sign * values[spot] + peaks[spot]);
    return Arrays.stream(plate.crests(values)).max().orElse(0);
  }

  private double[] steady(Plate plate, Plate.Measure measure) {
    if (response instanceof Spectral) {
      return new double[plate.spots()];
    }
    return plate.values(measure, response instanceof Shaken shaken ? shaken.steady() : response);
  }

  private double[] peaks(Plate plate, Plate.Measure measure) {
    List<Shaken.Term> terms = List.of();
    if (response instanceof Spectral spectral) {
      terms = List.of(new Shaken.Term(spectral, 1));
    } else if (response instanceof Shaken shaken) {
      terms = shaken.terms();
    }
    double[] sum = new double[plate.spots()];
    for (Shaken.Term term : terms) {
      double[] peaks = term.peaks().peak(shape -> plate.values(measure, shape));
      Arrays.setAll(sum, spot -> sum[spot] + term.factor() * peaks[spot]);
    }
    return sum;
  }

  public Diagram diagram(Member member) {
    return mesh.diagram(member, response);
  }
}
