package org.prumo.column.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.prumo.concrete.api.StrutEnds;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Role;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Restraint;

/** The parts of a frame that move together in plan, and what resists the sway of each. */
final class Floors {
  /** A bar that rises more steeply than this is a diagonal, and ties no floor together. */
  private static final double STEEPEST = 0.5;

  private static final double ENOUGH = 0.1;
  private static final double APART = 0.3;

  private final Function<String, Role> roles;
  private final Groups groups;
  private final Map<Integer, Floor> floors = new HashMap<>();

  /** The directions in which things resist, and where the floor's uprights stand. */
  private static final class Floor {
    final Set<Vector> ground = new HashSet<>();
    final Set<Vector> bracing = new HashSet<>();
    final Set<Vector> framing = new HashSet<>();
    final List<Vector> uprights = new ArrayList<>();
  }

  Floors(Joints joints, Function<String, Role> roles) {
    this.roles = roles;
    Frame frame = joints.frame();
    groups = new Groups(frame.joints().size());
    for (Bar bar : frame.bars()) {
      if (Math.abs(bar.axes().x().z()) <= STEEPEST) {
        groups.join(bar.startJoint(), bar.endJoint());
      }
    }
    frame
        .rigidBodies()
        .forEach(body -> body.joints().forEach(joint -> groups.join(body.joints().get(0), joint)));
    for (Restraint held : frame.restraints()) {
      if (!held.direction().isRotation()) {
        Floor floor = floor(held.joint());
        (Double.isInfinite(held.stiffness()) ? floor.ground : floor.framing)
            .add(unit(held.direction()));
      }
    }
    for (int index = 0; index < frame.bars().size(); index++) {
      if (!joints.isDeadEnd(index)) {
        add(joints, index, joints.bar(index).startJoint());
        add(joints, index, joints.bar(index).endJoint());
      }
    }
  }

  static Vector unit(Direction direction) {
    return List.of(Vector.X, Vector.Y, Vector.Z).get(direction.index() % 3);
  }

  boolean isPile(Bar bar) {
    return Joints.isUpright(bar) && roles.apply(bar.name()) == Role.FOUNDATION;
  }

  private Floor floor(int joint) {
    return floors.computeIfAbsent(groups.of(joint), root -> new Floor());
  }

  private void add(Joints joints, int index, int joint) {
    Bar bar = joints.bar(index);
    Vector along = bar.axes().x();
    boolean below = joints.position(joints.across(index, joint)).z() < joints.position(joint).z();
    if (Joints.isUpright(bar)) {
      Floor floor = floor(joint);
      floor.uprights.add(joints.position(joint));
      Role role = roles.apply(bar.name());
      if (below && role == Role.WALL) {
        floor.bracing.add(
            bar.rigidity().bendingY() > bar.rigidity().bendingZ()
                ? bar.axes().z()
                : bar.axes().y());
      } else if (below && role == Role.FOUNDATION) {
        floor.framing.addAll(List.of(Vector.X, Vector.Y));
      }
    } else if (Math.abs(along.z()) > STEEPEST) {
      if (below) {
        floor(joint).bracing.add(new Vector(along.x(), along.y(), 0).unit());
      }
    } else if ((joints.hasUpright(joint) || joints.isLinked(joint))
        && !joints.end(index, joint).released().contains(Direction.RY)) {
      floor(joint).framing.add(along);
    }
  }

  /** What holds the floor of a joint in a direction. A lone upright cannot hold itself. */
  StrutEnds.Bracing bracing(int joint, Vector direction) {
    Floor floor = floors.get(groups.of(joint));
    if (floor == null) {
      return StrutEnds.Bracing.FREE;
    }
    boolean several = false;
    boolean inLine = false;
    for (int i = 1; i < floor.uprights.size() && !inLine; i++) {
      Vector gap = floor.uprights.get(i).minus(floor.uprights.get(0));
      several |= Math.hypot(gap.x(), gap.y()) > APART;
      inLine = Math.abs(gap.dot(direction)) > APART;
    }
    if (resists(floor.ground, direction) || (several && resists(floor.bracing, direction))) {
      return StrutEnds.Bracing.BRACED;
    }
    return inLine && resists(floor.framing, direction)
        ? StrutEnds.Bracing.FRAME
        : StrutEnds.Bracing.FREE;
  }

  /** Things that all lie along one line resist only along it; two that cross resist every way. */
  private static boolean resists(Set<Vector> directions, Vector direction) {
    Vector first = null;
    for (Vector each : directions) {
      if (Math.abs(each.dot(direction)) > 1 - ENOUGH) {
        return true;
      }
      if (Math.abs(each.z()) <= STEEPEST) {
        first = first == null ? each : first;
        if (Math.abs(first.cross(each).z()) > STEEPEST && Math.abs(direction.z()) <= STEEPEST) {
          return true;
        }
      }
    }
    return false;
  }
}
