package org.prumo.solver;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.model.api.Words;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Joint;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.api.RigidBody;
import org.prumo.solver.api.Rigidity;
import org.prumo.solver.api.Solver;
import org.prumo.solver.api.Structure;

/** Draws frames and loads for tests. */
final class Sketch {
  static final double RIGID = Double.POSITIVE_INFINITY;
  static final String ALL = "ux uy uz rx ry rz";
  static final double EA = 1000;
  static final double EI = 16;
  static final double GJ = 6;

  /** Bends about y with EI, and about z with twice that; no shear deformation. */
  static final Rigidity STEEL = new Rigidity(EA, RIGID, RIGID, GJ, EI, 2 * EI);

  static final MemberEnd JOINED = MemberEnd.CONTINUOUS;
  static final MemberEnd HINGED = released("ry rz");

  final List<Joint> joints = new ArrayList<>();
  final List<Bar> bars = new ArrayList<>();
  final List<Restraint> restraints = new ArrayList<>();
  final List<RigidBody> bodies = new ArrayList<>();
  Set<Direction> held = Set.of();

  static Sketch plane() {
    Sketch sketch = new Sketch();
    sketch.held = directions("uy rx rz");
    return sketch;
  }

  static Set<Direction> directions(String keys) {
    Set<Direction> set = EnumSet.noneOf(Direction.class);
    Words.split(keys).forEach(key -> set.add(Direction.valueOf(key.toUpperCase(Locale.ROOT))));
    return set;
  }

  static MemberEnd released(String keys) {
    return new MemberEnd(Vector.ZERO, 0, directions(keys), RIGID, RIGID);
  }

  static MemberEnd zone(double length, String released) {
    return new MemberEnd(Vector.ZERO, length, directions(released), RIGID, RIGID);
  }

  static MemberEnd sprung(double stiffness) {
    return new MemberEnd(Vector.ZERO, 0, Set.of(), stiffness, stiffness);
  }

  int joint(double x, double y, double z) {
    return joint(new Vector(x, y, z));
  }

  int joint(Vector position) {
    joints.add(new Joint("N" + joints.size(), position, true));
    return joints.size() - 1;
  }

  int bar(int from, int to) {
    return bar(from, to, STEEL, JOINED, JOINED);
  }

  int bar(int from, int to, Rigidity rigidity) {
    return bar(from, to, rigidity, JOINED, JOINED);
  }

  int bar(int from, int to, Rigidity rigidity, MemberEnd start, MemberEnd end) {
    return bar(from, to, rigidity, start, end, 0, false);
  }

  int bar(
      int from,
      int to,
      Rigidity rigidity,
      MemberEnd start,
      MemberEnd end,
      double roll,
      boolean tie) {
    Vector axis = position(to).plus(end.offset()).minus(position(from).plus(start.offset()));
    bars.add(
        new Bar("B" + bars.size(), from, to, Axes.along(axis, roll), rigidity, start, end, tie));
    return bars.size() - 1;
  }

  int strut(int from, int to) {
    return bar(from, to, STEEL, HINGED, HINGED);
  }

  Vector position(int joint) {
    return joints.get(joint).position();
  }

  int fix(int joint, String keys) {
    return spring(joint, keys, RIGID);
  }

  int spring(int joint, String keys, double stiffness) {
    directions(keys).forEach(way -> restraints.add(new Restraint(joint, way, stiffness, false)));
    return joint;
  }

  /** A support that only pushes up. */
  int bearing(int joint, double stiffness) {
    restraints.add(new Restraint(joint, Direction.UZ, stiffness, true));
    return joint;
  }

  void body(RigidBody.Kind kind, Integer... members) {
    bodies.add(new RigidBody("Body" + bodies.size(), kind, List.of(members)));
  }

  Frame frame() {
    return new Frame(joints, bars, restraints, bodies, held);
  }

  Structure prepare() {
    return Solver.getDefault().prepare(frame(), Progress.NONE);
  }

  Response solve(FrameLoad... loads) {
    return prepare().linear(List.of(loading(loads))).get(0);
  }

  static Loading loading(FrameLoad... loads) {
    return new Loading("Case", List.of(loads));
  }

  static FrameLoad force(int joint, double x, double y, double z) {
    return new FrameLoad.OnJoint(joint, new Six(new Vector(x, y, z), Vector.ZERO));
  }

  static FrameLoad moment(int joint, Vector moment) {
    return new FrameLoad.OnJoint(joint, new Six(Vector.ZERO, moment));
  }

  static FrameLoad settlement(int joint, double x, double y, double z) {
    return new FrameLoad.GroundMotion(joint, new Six(new Vector(x, y, z), Vector.ZERO));
  }

  /** Along local z. */
  static FrameLoad line(int bar, double from, double to, double start, double end) {
    return new FrameLoad.Distributed(bar, from, to, Vector.Z.times(start), Vector.Z.times(end));
  }

  /** Along local z. */
  static FrameLoad point(int bar, double at, double force) {
    return new FrameLoad.Concentrated(bar, at, new Six(Vector.Z.times(force), Vector.ZERO));
  }

  static FrameLoad couple(int bar, double at, Vector local) {
    return new FrameLoad.Concentrated(bar, at, new Six(Vector.ZERO, local));
  }

  /** A uniform load over a whole bar, in global axes. */
  FrameLoad uniform(int bar, Vector load) {
    Vector local = bars.get(bar).axes().toLocal(load);
    return new FrameLoad.Distributed(bar, 0, length(bar), local, local);
  }

  Vector axisStart(int bar) {
    return position(bars.get(bar).startJoint()).plus(bars.get(bar).start().offset());
  }

  double length(int bar) {
    Bar drawn = bars.get(bar);
    return position(drawn.endJoint()).plus(drawn.end().offset()).distance(axisStart(bar));
  }
}
