package org.prumo.analysis.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.prumo.model.api.Direction;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Line;
import org.prumo.model.api.Node;
import org.prumo.model.api.Support;
import org.prumo.solver.api.Joint;
import org.prumo.solver.api.Restraint;

/** Turns supports into restraints, one for each joint and direction. */
final class Supporting {
  private final List<Joint> joints;
  private final BitSet apart;
  private final Map<Integer, Restraint> restraints = new TreeMap<>();
  private final Map<Integer, List<Support>> supports = new HashMap<>();

  /** A line support does not hold the joints that are apart. */
  Supporting(List<Joint> joints, BitSet apart) {
    this.apart = apart;
    this.joints = joints;
  }

  void add(Support support, Map<String, Integer> nodeJoints, Set<String> notes) {
    Map<Integer, Double> shares = new TreeMap<>();
    if (support.isLine()) {
      for (int i = 1; i < support.nodes().size(); i++) {
        shareAlong(
            new Line(support.nodes().get(i - 1).position(), support.nodes().get(i).position()),
            shares);
      }
    } else if (nodeJoints.containsKey(support.nodes().get(0).id())) {
      shares.put(nodeJoints.get(support.nodes().get(0).id()), 1.0);
    }
    if (shares.isEmpty()) {
      notes.add("The support at " + support.nodes().get(0).id() + " touches nothing.");
    }
    shares.forEach(
        (joint, share) -> {
          supports.computeIfAbsent(joint, key -> new ArrayList<>()).add(support);
          support
              .stiffness()
              .forEach(
                  (direction, stiffness) ->
                      restrain(
                          joint,
                          direction,
                          stiffness * share,
                          support.compressionOnly() && direction == Direction.UZ));
        });
  }

  /** Gives each joint on a line the length that is nearer to it than to any other. */
  private void shareAlong(Line line, Map<Integer, Double> shares) {
    List<Integer> on =
        IntStream.range(0, joints.size())
            .filter(
                joint ->
                    !apart.get(joint) && line.distance(joints.get(joint).position()) <= Node.TOUCH)
            .boxed()
            .sorted(Comparator.comparingDouble(joint -> line.nearest(joints.get(joint).position())))
            .toList();
    double[] at =
        on.stream().mapToDouble(joint -> line.nearest(joints.get(joint).position())).toArray();
    for (int i = 0; i < at.length; i++) {
      double from = i == 0 ? 0 : (at[i - 1] + at[i]) / 2;
      double to = i == at.length - 1 ? line.length() : (at[i] + at[i + 1]) / 2;
      shares.merge(on.get(i), Math.max(to - from, Run.ROUNDING), Double::sum);
    }
  }

  void restrain(int joint, Direction direction, double stiffness, boolean compressionOnly) {
    restraints.merge(
        6 * joint + direction.index(),
        new Restraint(joint, direction, stiffness, compressionOnly),
        (first, second) -> {
          if (first.compressionOnly() != second.compressionOnly()) {
            throw new InputException(
                joints.get(joint).name()
                    + " has two supports in uz, of which only one lets go when lifted.");
          }
          return new Restraint(
              joint, direction, first.stiffness() + second.stiffness(), compressionOnly);
        });
  }

  List<Restraint> restraints() {
    return List.copyOf(restraints.values());
  }

  List<Support> at(int joint) {
    return List.copyOf(supports.getOrDefault(joint, List.of()));
  }
}
