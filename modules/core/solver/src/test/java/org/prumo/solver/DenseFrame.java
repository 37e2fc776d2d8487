package org.prumo.solver;

import static org.prumo.solver.Sketch.RIGID;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.api.RigidBody;
import org.prumo.solver.api.Rigidity;

/**
 * A second solver, which shares nothing with the first: Przemieniecki's (1968) matrices on short
 * elements, with supports, arms and connections as Lagrange multipliers, solved densely by ojAlgo.
 */
final class DenseFrame {
  private final Sketch sketch;
  private final int parts;
  private final int size;
  private final R064Store stiffness;
  private final List<double[]> constraints = new ArrayList<>();
  private final List<Integer> supported = new ArrayList<>();

  /** Each bar has nodes of its own, in its local axes, and a given constant axial force. */
  DenseFrame(Sketch sketch, int parts, double[] axial) {
    this.sketch = sketch;
    this.parts = parts;
    size = node(sketch.bars.size(), 0);
    stiffness = R064Store.FACTORY.make(size, size);
    for (Restraint restraint : sketch.restraints) {
      int freedom = 6 * restraint.joint() + restraint.direction().index();
      double[] row = new double[size];
      row[freedom] = 1;
      if (restraint.stiffness() == RIGID) {
        supported.add(freedom);
      }
      resist(row, restraint.stiffness());
    }
    for (int bar = 0; bar < sketch.bars.size(); bar++) {
      Bar b = sketch.bars.get(bar);
      double flexible = sketch.length(bar) - b.start().rigidLength() - b.end().rigidLength();
      for (int part = 0; part < parts; part++) {
        element(node(bar, part), b.rigidity(), flexible / parts, axial[bar]);
      }
      connect(b, b.start(), b.startJoint(), node(bar, 0), 1, axial[bar]);
      connect(b, b.end(), b.endJoint(), node(bar, parts), -1, axial[bar]);
    }
    for (RigidBody body : sketch.bodies) {
      int leader = body.joints().get(0);
      int follower = body.joints().get(1);
      for (Direction way : Direction.ALL) {
        Vector arm = sketch.position(follower).minus(sketch.position(leader));
        double[] row = tip(leader, arm, new Axes(Vector.X, Vector.Y, Vector.Z), way);
        row[6 * follower + way.index()] -= 1;
        resist(row, RIGID);
      }
    }
  }

  private int node(int bar, int part) {
    return 6 * (sketch.joints.size() + bar * (parts + 1) + part);
  }

  private void element(int at, Rigidity r, double l, double axial) {
    double[][] rod = {{1, -1}, {-1, 1}};
    add(new int[] {at, at + 6}, rod, r.axial() / l);
    add(new int[] {at + 3, at + 9}, rod, r.torsion() / l);
    bend(new int[] {at + 1, at + 5, at + 7, at + 11}, r.bendingZ(), r.shearY(), l, l, axial);
    bend(new int[] {at + 2, at + 4, at + 8, at + 10}, r.bendingY(), r.shearZ(), l, -l, axial);
  }

  private void bend(int[] at, double bending, double shear, double l, double s, double axial) {
    double phi = 12 * bending / (shear * l * l);
    double[][] elastic = {
      {12, 6 * s, -12, 6 * s},
      {6 * s, (4 + phi) * l * l, -6 * s, (2 - phi) * l * l},
      {-12, -6 * s, 12, -6 * s},
      {6 * s, (2 - phi) * l * l, -6 * s, (4 + phi) * l * l}
    };
    double[][] geometric = {
      {36, 3 * s, -36, 3 * s},
      {3 * s, 4 * l * l, -3 * s, -l * l},
      {-36, -3 * s, 36, -3 * s},
      {3 * s, -l * l, -3 * s, 4 * l * l}
    };
    add(at, elastic, bending / (l * l * l * (1 + phi)));
    add(at, geometric, axial / (30 * l));
  }

  private void add(int[] at, double[][] matrix, double factor) {
    for (int i = 0; i < at.length; i++) {
      for (int j = 0; j < at.length; j++) {
        stiffness.add(at[i], at[j], factor * matrix[i][j]);
      }
    }
  }

  /** How the tip of a rigid arm moves, in one direction of some axes. */
  private double[] tip(int joint, Vector arm, Axes axes, Direction way) {
    Vector axis = List.of(axes.x(), axes.y(), axes.z()).get(way.index() % 3);
    Six weights = way.isRotation() ? new Six(Vector.ZERO, axis) : new Six(axis, arm.cross(axis));
    double[] row = new double[size];
    Direction.ALL.forEach(each -> row[6 * joint + each.index()] = weights.get(each));
    return row;
  }

  private void connect(Bar bar, MemberEnd end, int joint, int node, int inwards, double axial) {
    Vector arm = end.offset().plus(bar.axes().x().times(inwards * end.rigidLength()));
    for (Direction way : Direction.ALL) {
      double[] row = tip(joint, arm, bar.axes(), way);
      if (way == Direction.RY || way == Direction.RZ) {
        resist(row, axial * end.rigidLength());
      }
      row[node + way.index()] -= 1;
      if (!end.released().contains(way)) {
        resist(
            row, way == Direction.RY ? end.springY() : way == Direction.RZ ? end.springZ() : RIGID);
      }
    }
  }

  private void resist(double[] row, double spring) {
    if (spring == RIGID) {
      constraints.add(row);
      return;
    }
    int[] used = IntStream.range(0, size).filter(i -> row[i] != 0).toArray();
    for (int i : used) {
      for (int j : used) {
        stiffness.add(i, j, spring * row[i] * row[j]);
      }
    }
  }

  private R064Store bordered() {
    R064Store whole = R064Store.FACTORY.make(size + constraints.size(), size + constraints.size());
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        whole.set(i, j, stiffness.doubleValue(i, j));
      }
      for (int c = 0; c < constraints.size(); c++) {
        whole.set(i, size + c, constraints.get(c)[i]);
        whole.set(size + c, i, constraints.get(c)[i]);
      }
    }
    return whole;
  }

  /** The motion of each joint under joint loads, and last the reaction of the first joint. */
  List<Six> solve(List<FrameLoad> loads) {
    R064Store forces = R064Store.FACTORY.make(size + constraints.size(), 1);
    for (FrameLoad load : loads) {
      FrameLoad.OnJoint on = (FrameLoad.OnJoint) load;
      Direction.ALL.forEach(way -> forces.add(6 * on.joint() + way.index(), 0, on.load().get(way)));
    }
    LU<Double> lu = LU.R064.make();
    lu.decompose(bordered());
    MatrixStore<Double> x = lu.getSolution(forces);
    List<Six> results = new ArrayList<>();
    for (int joint = 0; joint < sketch.joints.size(); joint++) {
      int first = 6 * joint;
      results.add(Six.of(way -> x.doubleValue(first + way.index(), 0)));
    }
    results.add(Six.of(way -> -x.doubleValue(size + supported.indexOf(way.index()), 0)));
    return results;
  }
}
