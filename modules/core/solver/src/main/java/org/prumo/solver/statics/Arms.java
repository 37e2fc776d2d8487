package org.prumo.solver.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.RigidBody;
import org.prumo.solver.bar.Element;
import org.prumo.solver.bar.Span;
import org.prumo.solver.constraint.Bodies;

/**
 * The geometric stiffness of offsets and rigid links. A force that pulls along an arm resists its
 * turning, and one that pushes helps it, just as in a very stiff bar.
 */
final class Arms {
  private final Map<Integer, double[]> atJoints = new TreeMap<>();
  private final Frame frame;

  private Arms(Frame frame) {
    this.frame = frame;
  }

  /** For each joint with an arm, a three by three stiffness against its rotation. */
  static Map<Integer, double[]> under(Solution solution) {
    Layout layout = solution.layout();
    Arms arms = new Arms(layout.frame());
    for (int bar = 0; bar < layout.spans().size(); bar++) {
      if (layout.spans().get(bar).hasOffset()) {
        arms.addOffsets(solution, bar);
      }
    }
    for (List<Integer> joints : links(layout.frame())) {
      arms.addLink(solution, joints);
    }
    return arms.atJoints;
  }

  private void addOffsets(Solution solution, int number) {
    Element element = solution.element(number);
    double[] forces = element.fixedEndForces(solution.loads().on(number));
    double[] moved = element.endForces(solution.motions(), new Element.Scratch());
    Arrays.setAll(forces, i -> -forces[i] - moved[i]);
    Bar bar = element.span().bar();
    Vector start = bar.start().offset();
    Vector end = bar.end().offset();
    add(bar.startJoint(), bar.axes().toGlobal(Span.vector(forces, 0)).dot(start), start);
    add(bar.endJoint(), bar.axes().toGlobal(Span.vector(forces, 6)).dot(end), end);
  }

  /** A link of more than two joints has no axis, so each force's own line stands in for it. */
  private void addLink(Solution solution, List<Integer> joints) {
    Vector centre = Bodies.centre(joints, frame);
    for (int joint : joints) {
      Vector arm = frame.joints().get(joint).position().minus(centre);
      Vector force = solution.forceOnLink(joint);
      add(joint, force.dot(arm), joints.size() == 2 ? arm : force);
    }
  }

  /** Adds a stiffness against turning about every axis but one. */
  private void add(int joint, double stiffness, Vector except) {
    if (stiffness != 0 && except.length() > 0) {
      Vector axis = except.unit();
      double[] matrix = atJoints.computeIfAbsent(joint, j -> new double[9]);
      for (int i = 0; i < 9; i++) {
        double identity = i / 3 == i % 3 ? 1 : 0;
        matrix[i] += stiffness * (identity - axis.component(i / 3) * axis.component(i % 3));
      }
    }
  }

  /** The joints of each link, where links that share a joint are one. */
  static Collection<List<Integer>> links(Frame frame) {
    Map<Integer, Integer> parents = new TreeMap<>();
    for (RigidBody body : frame.rigidBodies()) {
      if (body.kind() == RigidBody.Kind.LINK) {
        for (int joint : body.joints()) {
          parents.put(root(parents, joint), root(parents, body.joints().get(0)));
        }
      }
    }
    Map<Integer, List<Integer>> links = new TreeMap<>();
    for (int joint : List.copyOf(parents.keySet())) {
      links.computeIfAbsent(root(parents, joint), root -> new ArrayList<>()).add(joint);
    }
    return links.values();
  }

  private static int root(Map<Integer, Integer> parents, int joint) {
    int root = joint;
    while (parents.getOrDefault(root, root) != root) {
      root = parents.getOrDefault(root, root);
    }
    parents.put(joint, root);
    return root;
  }
}
