package org.prumo.design.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.prumo.analysis.api.Mesh;
import org.prumo.model.api.Action;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Loading;

/** The gravity loads of a model, which are what makes it sway further. */
public final class Weights {
  private Weights() {}

  /** The forces of a loading, shared between each bar's joints by the lever rule. */
  public static List<Vector> onJoints(Frame frame, Loading loading) {
    Vector[] forces = new Vector[frame.joints().size()];
    Arrays.fill(forces, Vector.ZERO);
    for (FrameLoad load : loading.loads()) {
      if (load instanceof FrameLoad.OnJoint force) {
        forces[force.joint()] = forces[force.joint()].plus(force.load().linear());
      } else if (load instanceof FrameLoad.Concentrated point) {
        share(frame, point.bar(), point.load().linear(), point.at(), forces);
      } else if (load instanceof FrameLoad.Distributed line) {
        double third = (line.to() - line.from()) / 3; // a trapezium is two triangles
        share(frame, line.bar(), line.start().times(1.5 * third), line.from() + third, forces);
        share(frame, line.bar(), line.end().times(1.5 * third), line.to() - third, forces);
      }
    }
    return List.of(forces);
  }

  private static void share(Frame frame, int index, Vector local, double at, Vector[] forces) {
    Bar bar = frame.bars().get(index);
    Vector start = frame.joints().get(bar.startJoint()).position();
    double fraction = at / start.distance(frame.joints().get(bar.endJoint()).position());
    Vector force = bar.axes().toGlobal(local);
    forces[bar.startJoint()] = forces[bar.startJoint()].plus(force.times(1 - fraction));
    forces[bar.endJoint()] = forces[bar.endJoint()].plus(force.times(fraction));
  }

  /** The downward load of each permanent, imposed or snow case, by id. */
  public static Map<String, Double> ofCases(Mesh mesh) {
    Map<String, Double> weights = new LinkedHashMap<>();
    for (LoadCase loadCase : mesh.model().cases().values()) {
      if (Set.of(Action.PERMANENT, Action.IMPOSED, Action.SNOW).contains(loadCase.action())) {
        List<Vector> forces = onJoints(mesh.frame(), mesh.loading(loadCase));
        weights.put(loadCase.id(), -forces.stream().mapToDouble(Vector::z).sum());
      }
    }
    return weights;
  }

  /** The most that a rule's gravity loads weigh, given each case's weight. */
  public static double under(CombinationRule rule, Map<String, Double> weights) {
    return weights.entrySet().stream()
        .mapToDouble(each -> factor(rule, each.getKey()) * each.getValue())
        .sum();
  }

  /**
   * The heaviest gravity loads of some rules: the permanent cases as in the heaviest rule, and each
   * variable one at its greatest factor.
   */
  public static Loading heaviest(Mesh mesh, List<CombinationRule> rules) {
    Map<String, Double> weights = ofCases(mesh);
    Optional<CombinationRule> heaviest =
        rules.stream().max(Comparator.comparingDouble(rule -> under(rule, weights)));
    Map<String, Double> factors = new LinkedHashMap<>();
    for (LoadCase loadCase : mesh.model().cases().values()) {
      if (weights.containsKey(loadCase.id())) {
        Stream<CombinationRule> counted =
            loadCase.action() == Action.PERMANENT ? heaviest.stream() : rules.stream();
        factors.put(
            loadCase.id(),
            counted.mapToDouble(rule -> factor(rule, loadCase.id())).max().orElse(0));
      }
    }
    return mesh.loading("the factored gravity loads", factors);
  }

  private static double factor(CombinationRule rule, String id) {
    return rule.factors().getOrDefault(id, CombinationRule.Factors.ABSENT).unfavourable();
  }
}
