package org.prumo.solver.bar;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Rigidity;

/**
 * A bar placed between its joints. It turns their twelve motions into eight deformations: the
 * stretch, the twist, and for each {@link Plane} the slope at the start, the drift of the end past
 * the start, and the slope at the end. A translation of the whole bar changes none of them.
 */
public final class Span {
  public static final int DEFORMATIONS = 8;

  private static final double NO_COMPONENT = 1e-6;

  private final Bar bar;
  private final int start;
  private final int end;
  private final double length;
  private final boolean offset;
  private final boolean heldAlongY;
  private final boolean heldAlongZ;

  /** The local axes, one in each row. */
  private final double[] axes = new double[9];

  /**
   * Places a bar in a frame.
   *
   * @throws IllegalArgumentException if it has no flexible length, or no stiffness
   */
  public Span(Bar bar, Frame frame) {
    this.bar = bar;
    start = 6 * bar.startJoint();
    end = 6 * bar.endJoint();
    Vector from = frame.joints().get(bar.startJoint()).position().plus(bar.start().offset());
    length = frame.joints().get(bar.endJoint()).position().plus(bar.end().offset()).distance(from);
    offset = bar.start().offset().length() + bar.end().offset().length() > 0;
    heldAlongY = isHeld(bar.axes().y(), frame);
    heldAlongZ = isHeld(bar.axes().z(), frame);
    for (int c = 0; c < 3; c++) {
      axes[c] = bar.axes().x().component(c);
      axes[3 + c] = bar.axes().y().component(c);
      axes[6 + c] = bar.axes().z().component(c);
    }
    validate();
  }

  private static boolean isHeld(Vector axis, Frame frame) {
    for (int c = 0; c < 3; c++) {
      if (Math.abs(axis.component(c)) > NO_COMPONENT
          && !frame.held().contains(Direction.ALL.get(c))) {
        return false;
      }
    }
    return true;
  }

  private void validate() {
    if (!(head() >= 0 && tail() >= 0 && flexible() > 10 * Curve.SAME_PLACE * length)) {
      throw new IllegalArgumentException(
          bar.name() + " has no flexible length between its joints and rigid zones.");
    }
    Rigidity r = bar.rigidity();
    double least = Math.min(r.axial(), Math.min(r.bendingY(), r.bendingZ()));
    if (!(least > 0 && r.shearY() > 0 && r.shearZ() > 0 && r.torsion() >= 0)
        || !Double.isFinite(r.axial() + r.bendingY() + r.bendingZ() + r.torsion())) {
      throw new IllegalArgumentException(
          bar.name() + " needs a positive, finite stiffness along its axis and in bending.");
    }
    if (!(Math.min(weakerSpring(bar.start()), weakerSpring(bar.end())) >= 0)) {
      throw new IllegalArgumentException(bar.name() + " has a negative end spring.");
    }
  }

  private static double weakerSpring(MemberEnd end) {
    return Math.min(end.springY(), end.springZ());
  }

  public Bar bar() {
    return bar;
  }

  public double length() {
    return length;
  }

  /** The rigid length at the start. */
  public double head() {
    return bar.start().rigidLength();
  }

  /** The rigid length at the end. */
  public double tail() {
    return bar.end().rigidLength();
  }

  public double flexible() {
    return length - head() - tail();
  }

  /** The extremes of something over the flexible length. */
  public Range flexibleRange(Curve curve) {
    return (curve.isConstant() ? curve : curve.part(head(), length - tail())).range();
  }

  /** Whether another has the same stiffness in its own axes. */
  boolean isLike(Span other) {
    return length == other.length
        && bar.rigidity().equals(other.bar.rigidity())
        && bar.start().equals(other.bar.start())
        && bar.end().equals(other.bar.end());
  }

  public boolean hasOffset() {
    return offset;
  }

  /** Whether the frame holds it against deflecting in a plane, so that it cannot buckle there. */
  boolean isHeld(Plane plane) {
    return plane == Plane.XY ? heldAlongY : heldAlongZ;
  }

  /** Whether it carries torque from one joint to the other. */
  public boolean twists() {
    return bar.rigidity().torsion() > 0 && passes(Direction.RX);
  }

  /** The axial force that a unit stretch gives. */
  public double axialStiffness() {
    return passes(Direction.UX) ? bar.rigidity().axial() / flexible() : 0;
  }

  private boolean passes(Direction local) {
    return !bar.start().released().contains(local) && !bar.end().released().contains(local);
  }

  /** A local direction in which its releases leave it free to slide or swing, if there is one. */
  public Optional<Direction> looseDirection() {
    if (bar.start().released().contains(Direction.UX)
        && bar.end().released().contains(Direction.UX)) {
      return Optional.of(Direction.UX);
    }
    for (Plane plane : List.of(Plane.XY, Plane.XZ)) {
      if ((plane.slides(bar.start()) && plane.slides(bar.end()))
          || plane.releases(bar.start()) + plane.releases(bar.end()) > 2) {
        return Optional.of(plane.deflection());
      }
    }
    return Optional.empty();
  }

  /** Writes the deformations that the motions of all the frame's joints give. */
  public void deform(double[] motions, double[] into) {
    double x = motions[end] - motions[start];
    double y = motions[end + 1] - motions[start + 1];
    double z = motions[end + 2] - motions[start + 2];
    if (offset) {
      Vector swing =
          vector(motions, end + 3)
              .cross(bar.end().offset())
              .minus(vector(motions, start + 3).cross(bar.start().offset()));
      x += swing.x();
      y += swing.y();
      z += swing.z();
    }
    into[0] = axes[0] * x + axes[1] * y + axes[2] * z;
    into[1] = about(0, motions, end) - about(0, motions, start);
    into[2] = about(6, motions, start);
    into[3] = axes[3] * x + axes[4] * y + axes[5] * z;
    into[4] = about(6, motions, end);
    into[5] = -about(3, motions, start);
    into[6] = axes[6] * x + axes[7] * y + axes[8] * z;
    into[7] = -about(3, motions, end);
  }

  private double about(int axis, double[] motions, int joint) {
    return axes[axis] * motions[joint + 3]
        + axes[axis + 1] * motions[joint + 4]
        + axes[axis + 2] * motions[joint + 5];
  }

  /** Writes the eight deformations in terms of its joints' twelve motions, row after row. */
  public void deformationRows(double[] rows) {
    Arrays.fill(rows, 0);
    Axes local = bar.axes();
    driftRow(rows, 0, local.x());
    driftRow(rows, 3 * 12, local.y());
    driftRow(rows, 6 * 12, local.z());
    for (int c = 0; c < 3; c++) {
      rows[12 + 3 + c] = -axes[c];
      rows[12 + 9 + c] = axes[c];
      rows[2 * 12 + 3 + c] = axes[6 + c];
      rows[4 * 12 + 9 + c] = axes[6 + c];
      rows[5 * 12 + 3 + c] = -axes[3 + c];
      rows[7 * 12 + 9 + c] = -axes[3 + c];
    }
  }

  private void driftRow(double[] rows, int row, Vector axis) {
    Vector startLever = bar.start().offset().cross(axis);
    Vector endLever = bar.end().offset().cross(axis);
    for (int c = 0; c < 3; c++) {
      rows[row + c] = -axis.component(c);
      rows[row + 3 + c] = -startLever.component(c);
      rows[row + 6 + c] = axis.component(c);
      rows[row + 9 + c] = endLever.component(c);
    }
  }

  /** Writes the local forces on both ends of the axis that go with the eight deformations. */
  static void endForces(double[] stresses, double[] into) {
    into[0] = -stresses[0];
    into[1] = -stresses[3];
    into[2] = -stresses[6];
    into[3] = -stresses[1];
    into[4] = -stresses[5];
    into[5] = stresses[2];
    into[6] = stresses[0];
    into[7] = stresses[3];
    into[8] = stresses[6];
    into[9] = stresses[1];
    into[10] = -stresses[7];
    into[11] = stresses[4];
  }

  /** Adds to the frame's joint loads the opposite of twelve local forces on the axis's ends. */
  public void pushJoints(double[] endForces, double[] jointLoads) {
    push(endForces, 0, jointLoads, start);
    push(endForces, 6, jointLoads, end);
    if (offset) {
      lever(bar.start().offset(), vector(endForces, 0), jointLoads, start);
      lever(bar.end().offset(), vector(endForces, 6), jointLoads, end);
    }
  }

  private void push(double[] f, int from, double[] loads, int joint) {
    for (int c = 0; c < 3; c++) {
      loads[joint + c] -= axes[c] * f[from] + axes[3 + c] * f[from + 1] + axes[6 + c] * f[from + 2];
      loads[joint + 3 + c] -=
          axes[c] * f[from + 3] + axes[3 + c] * f[from + 4] + axes[6 + c] * f[from + 5];
    }
  }

  private void lever(Vector arm, Vector localForce, double[] loads, int joint) {
    Vector moment = arm.cross(bar.axes().toGlobal(localForce));
    for (int c = 0; c < 3; c++) {
      loads[joint + 3 + c] -= moment.component(c);
    }
  }

  /** How the start of the axis has moved, in local axes. */
  Vector startMotion(double[] motions) {
    Vector swing = vector(motions, start + 3).cross(bar.start().offset());
    return bar.axes().toLocal(vector(motions, start).plus(swing));
  }

  /** Three neighbours in an array. */
  public static Vector vector(double[] values, int first) {
    return new Vector(values[first], values[first + 1], values[first + 2]);
  }
}
