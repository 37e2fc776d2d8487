package org.prumo.solver;

import static org.prumo.solver.Sketch.JOINED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.prumo.model.api.Axes;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Joint;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.api.RigidBody;

/** The same structure and loads, drawn in another way. */
record Redrawn(Sketch sketch, List<FrameLoad> loads) {
  Loading all() {
    return new Loading("Case", loads);
  }

  Response solve(boolean secondOrder) {
    return sketch.prepare().nonlinear(all(), secondOrder);
  }

  private static Redrawn copy(RandomFrame frame) {
    Sketch s = new Sketch();
    s.joints.addAll(frame.sketch.joints);
    s.bars.addAll(frame.sketch.bars);
    s.restraints.addAll(frame.sketch.restraints);
    s.bodies.addAll(frame.sketch.bodies);
    return new Redrawn(s, new ArrayList<>(frame.loads));
  }

  static Six turn(Six six, Axes turn) {
    return new Six(turn.toGlobal(six.linear()), turn.toGlobal(six.angular()));
  }

  private static Bar moved(Bar bar, int from, int to, Axes axes, MemberEnd start, MemberEnd end) {
    return new Bar(bar.name(), from, to, axes, bar.rigidity(), start, end, bar.tensionOnly());
  }

  /** Turned and shifted in space. Its restraints are the same along all three axes. */
  static Redrawn turned(RandomFrame frame, Axes turn, Vector shift) {
    Redrawn r = copy(frame);
    r.sketch.joints.replaceAll(
        j -> new Joint(j.name(), turn.toGlobal(j.position()).plus(shift), true));
    r.sketch.bars.replaceAll(
        b ->
            moved(
                b,
                b.startJoint(),
                b.endJoint(),
                new Axes(
                    turn.toGlobal(b.axes().x()),
                    turn.toGlobal(b.axes().y()),
                    turn.toGlobal(b.axes().z())),
                b.start().withOffset(turn.toGlobal(b.start().offset())),
                b.end().withOffset(turn.toGlobal(b.end().offset()))));
    r.loads.replaceAll(
        load -> {
          if (load instanceof FrameLoad.OnJoint on) {
            return new FrameLoad.OnJoint(on.joint(), turn(on.load(), turn));
          }
          return load instanceof FrameLoad.GroundMotion ground
              ? new FrameLoad.GroundMotion(ground.joint(), turn(ground.motion(), turn))
              : load;
        });
    return r;
  }

  /** Joints, bars and restraints numbered backwards, and each bar run from its other end. */
  static Redrawn backwards(RandomFrame frame) {
    Redrawn r = copy(frame);
    Sketch s = r.sketch;
    int last = s.joints.size() - 1;
    s.bars.replaceAll(
        b -> {
          Axes axes = new Axes(b.axes().x().times(-1), b.axes().y().times(-1), b.axes().z());
          return moved(b, last - b.endJoint(), last - b.startJoint(), axes, b.end(), b.start());
        });
    s.restraints.replaceAll(
        x -> new Restraint(last - x.joint(), x.direction(), x.stiffness(), false));
    s.bodies.replaceAll(
        b -> new RigidBody(b.name(), b.kind(), b.joints().stream().map(j -> last - j).toList()));
    List.of(s.joints, s.bars, s.restraints).forEach(Collections::reverse);
    r.loads.replaceAll(load -> backwards(load, frame.sketch));
    return r;
  }

  private static FrameLoad backwards(FrameLoad load, Sketch s) {
    Axes flip = new Axes(Vector.X.times(-1), Vector.Y.times(-1), Vector.Z);
    int joint = s.joints.size() - 1;
    int bar = s.bars.size() - 1;
    if (load instanceof FrameLoad.OnJoint on) {
      return new FrameLoad.OnJoint(joint - on.joint(), on.load());
    } else if (load instanceof FrameLoad.GroundMotion ground) {
      return new FrameLoad.GroundMotion(joint - ground.joint(), ground.motion());
    } else if (load instanceof FrameLoad.Distributed q) {
      double length = s.length(q.bar());
      return new FrameLoad.Distributed(
          bar - q.bar(),
          length - q.to(),
          length - q.from(),
          flip.toGlobal(q.end()),
          flip.toGlobal(q.start()));
    } else if (load instanceof FrameLoad.Concentrated p) {
      return new FrameLoad.Concentrated(
          bar - p.bar(), s.length(p.bar()) - p.at(), turn(p.load(), flip));
    }
    FrameLoad.Strain heat = (FrameLoad.Strain) load;
    return new FrameLoad.Strain(bar - heat.bar(), heat.strain());
  }

  /** Each bar cut at a share of its length. The second parts follow all the first ones. */
  static Redrawn subdivided(RandomFrame frame, double share) {
    Redrawn r = copy(frame);
    Sketch s = r.sketch;
    int count = s.bars.size();
    for (int bar = 0; bar < count; bar++) {
      Bar b = s.bars.get(bar);
      int cut = s.joint(s.axisStart(bar).plus(b.axes().x().times(share * s.length(bar))));
      s.bars.set(bar, moved(b, b.startJoint(), cut, b.axes(), b.start(), JOINED));
      s.bars.add(moved(b, cut, b.endJoint(), b.axes(), JOINED, b.end()));
    }
    r.loads.clear();
    frame.loads.forEach(load -> r.share(load, count));
    return r;
  }

  private void share(FrameLoad load, int count) {
    if (load instanceof FrameLoad.Distributed q) {
      double cut = Math.max(q.from(), Math.min(q.to(), sketch.length(q.bar())));
      double shift = sketch.length(q.bar());
      Vector there = q.start().towards(q.end(), (cut - q.from()) / (q.to() - q.from()));
      if (cut > q.from()) {
        loads.add(new FrameLoad.Distributed(q.bar(), q.from(), cut, q.start(), there));
      }
      if (cut < q.to()) {
        loads.add(
            new FrameLoad.Distributed(
                count + q.bar(), cut - shift, q.to() - shift, there, q.end()));
      }
    } else if (load instanceof FrameLoad.Concentrated p && p.at() > sketch.length(p.bar())) {
      loads.add(
          new FrameLoad.Concentrated(count + p.bar(), p.at() - sketch.length(p.bar()), p.load()));
    } else {
      loads.add(load);
      if (load instanceof FrameLoad.Strain heat) {
        loads.add(new FrameLoad.Strain(count + heat.bar(), heat.strain()));
      }
    }
  }
}
