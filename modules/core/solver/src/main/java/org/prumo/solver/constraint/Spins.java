package org.prumo.solver.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.prumo.model.api.Direction;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.api.RigidBody;
import org.prumo.solver.bar.Plane;
import org.prumo.solver.bar.Span;

/**
 * The ways in which joints and bars can turn while nothing strains and nothing translates. They are
 * found from geometry and releases alone, so no stiffness, however small, is taken for none.
 */
public final class Spins {
  private static final List<Vector> AXES = List.of(Vector.X, Vector.Y, Vector.Z);

  /** A joint is plainly held when the axes about which it is held span this much volume. */
  private static final double PLAINLY_HELD = 1e-6;

  private static final int BARS_BETWEEN_REPORTS = 1024;

  private final List<Integer> pins = new ArrayList<>();
  private final List<Row> modes = new ArrayList<>();

  Spins(Frame frame, List<Span> spans, Progress progress) {
    int joints = frame.joints().size();
    boolean[] held = plainlyHeld(frame);
    Echelon echelon = new Echelon(6 * joints);
    for (int freedom = 0; freedom < 6 * joints; freedom++) {
      if (freedom % 6 < 3 || held[freedom / 6]) {
        echelon.set(freedom, Row.EMPTY);
      }
    }
    heldAxes(
        frame,
        (axis, joint) -> {
          if (!held[joint]) {
            echelon.impose(about(new Row.Sum(), joint, axis).row(), -1);
          }
        });
    for (RigidBody body : frame.rigidBodies()) {
      if (body.joints().stream().anyMatch(joint -> !held[joint])) {
        Bodies.ties(body, frame).forEach(tie -> echelon.impose(tie.equation(), -1));
      }
    }
    List<Bar> shafts =
        spans.stream()
            .filter(Span::twists)
            .map(Span::bar)
            .filter(bar -> !(held[bar.startJoint()] && held[bar.endJoint()]))
            .toList();
    int done = 0;
    for (Bar bar : GrowthOrder.of(shafts, joints)) {
      if (done++ % BARS_BETWEEN_REPORTS == 0) {
        progress.report("Looking for joints that spin");
      }
      Row.Sum twist = about(new Row.Sum(), bar.endJoint(), bar.axes().x());
      echelon.impose(about(twist, bar.startJoint(), bar.axes().x().times(-1)).row(), -1);
    }
    collect(echelon, 6 * joints);
  }

  private void collect(Echelon echelon, int freedoms) {
    Map<Integer, Row.Sum> byPin = new TreeMap<>();
    for (int freedom = 0; freedom < freedoms; freedom++) {
      Row value = echelon.value(freedom);
      for (int i = 0; i < value.size(); i++) {
        byPin.computeIfAbsent(value.variable(i), v -> new Row.Sum()).plus(freedom, value.weight(i));
      }
    }
    byPin.forEach(
        (pin, mode) -> {
          pins.add(pin);
          modes.add(mode.row());
        });
  }

  private static Row.Sum about(Row.Sum sum, int joint, Vector axis) {
    for (int c = 0; c < 3; c++) {
      sum.plus(6 * joint + 3 + c, axis.component(c));
    }
    return sum;
  }

  /** Most joints of most frames; they are spared the elimination. */
  private static boolean[] plainlyHeld(Frame frame) {
    boolean[] held = new boolean[frame.joints().size()];
    double[] sums = new double[9 * held.length];
    heldAxes(
        frame,
        (axis, joint) -> {
          for (int i = 0; i < 9; i++) {
            sums[9 * joint + i] += axis.component(i / 3) * axis.component(i % 3);
          }
        });
    for (int joint = 0; joint < held.length; joint++) {
      int at = 9 * joint;
      double volume =
          Span.vector(sums, at).dot(Span.vector(sums, at + 3).cross(Span.vector(sums, at + 6)));
      double trace = sums[at] + sums[at + 4] + sums[at + 8];
      held[joint] = volume > PLAINLY_HELD * trace * trace * trace;
    }
    return held;
  }

  /** Tells each axis about which a joint cannot turn without straining or moving something. */
  private static void heldAxes(Frame frame, ObjIntConsumer<Vector> held) {
    for (int c = 0; c < 3; c++) {
      boolean everywhere = frame.held().contains(Direction.ALL.get(3 + c));
      for (int joint = 0; everywhere && joint < frame.joints().size(); joint++) {
        held.accept(AXES.get(c), joint);
      }
    }
    for (Restraint restraint : frame.restraints()) {
      if (restraint.direction().isRotation() && restraint.stiffness() > 0) {
        held.accept(AXES.get(restraint.direction().index() - 3), restraint.joint());
      }
    }
    for (Bar bar : frame.bars()) {
      heldByEnd(bar, bar.start(), bar.startJoint(), held);
      heldByEnd(bar, bar.end(), bar.endJoint(), held);
    }
  }

  private static void heldByEnd(Bar bar, MemberEnd end, int joint, ObjIntConsumer<Vector> held) {
    if (end.rigidLength() > 0 || Plane.XZ.spring(end) > 0) {
      held.accept(bar.axes().y(), joint);
    }
    if (end.rigidLength() > 0 || Plane.XY.spring(end) > 0) {
      held.accept(bar.axes().z(), joint);
    }
    if (end.offset().length() > Echelon.DEPENDENT) {
      for (Vector axis : AXES) {
        held.accept(end.offset().unit().cross(axis), joint);
      }
    }
  }

  /** One freedom for each spin; holding them all stops every spin and strains nothing. */
  List<Integer> pins() {
    return pins;
  }

  /** Each spin, as the rotations of its joints. */
  public List<Row> modes() {
    return modes;
  }

  /** Takes out of joint motions whatever spin the choice of pins has put there. */
  void removeFrom(double[] motions) {
    Projection.shorten(motions, modes);
  }
}
