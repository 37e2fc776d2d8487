package org.prumo.solver.statics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Loading;

/** Warns of loads that can do nothing, so that none vanishes in silence. */
final class IdleLoads {
  /** A component below this share of its load is rounding in the load's direction. */
  private static final double ROUNDING = 1e-6;

  private final Layout layout;
  private final Frame frame;
  private final String name;

  /** The first warning for each direction. */
  private final Map<Direction, String> warnings = new EnumMap<>(Direction.class);

  private IdleLoads(Layout layout, String name) {
    this.layout = layout;
    this.name = name;
    frame = layout.frame();
  }

  static List<String> in(Loading loading, Layout layout) {
    IdleLoads idle = new IdleLoads(layout, loading.name());
    for (FrameLoad load : loading.loads()) {
      if (load instanceof FrameLoad.GroundMotion moved) {
        idle.checkGround(moved);
      } else if (!layout.frame().held().isEmpty()) {
        idle.checkHeld(load);
      }
    }
    return List.copyOf(idle.warnings.values());
  }

  private void checkGround(FrameLoad.GroundMotion moved) {
    for (Direction direction : Direction.ALL) {
      if (moved.motion().get(direction) != 0
          && layout.freedoms().restraintAt(6 * moved.joint() + direction.index()) < 0) {
        warnings.putIfAbsent(
            direction,
            "In "
                + name
                + ", the settlement of "
                + frame.joints().get(moved.joint()).name()
                + " in "
                + direction.key()
                + " does nothing, because no support acts that way.");
      }
    }
  }

  private void checkHeld(FrameLoad load) {
    if (load instanceof FrameLoad.OnJoint onJoint) {
      checkHeld(frame.joints().get(onJoint.joint()).name(), onJoint.load());
    } else if (load instanceof FrameLoad.Distributed line) {
      checkOnBar(line.bar(), new Six(line.start(), Vector.ZERO));
      checkOnBar(line.bar(), new Six(line.end(), Vector.ZERO));
    } else if (load instanceof FrameLoad.Concentrated point) {
      checkOnBar(point.bar(), point.load());
    }
  }

  private void checkHeld(String place, Six load) {
    for (Direction direction : frame.held()) {
      double whole = (direction.isRotation() ? load.angular() : load.linear()).length();
      if (Math.abs(load.get(direction)) > ROUNDING * whole) {
        warnings.putIfAbsent(
            direction,
            "In "
                + name
                + ", a load on "
                + place
                + " acts in "
                + direction.key()
                + ", out of the frame's plane. The frame does not carry that part, and the"
                + " reactions leave it out.");
      }
    }
  }

  private void checkOnBar(int number, Six local) {
    Bar bar = frame.bars().get(number);
    checkHeld(
        bar.name(),
        new Six(bar.axes().toGlobal(local.linear()), bar.axes().toGlobal(local.angular())));
  }
}
