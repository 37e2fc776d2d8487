package org.prumo.analysis.api;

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

  public Diagram diagram(Member member) {
    return mesh.diagram(member, response);
  }
}
