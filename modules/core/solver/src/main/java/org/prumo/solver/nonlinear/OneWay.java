package org.prumo.solver.nonlinear;

import java.util.ArrayList;
import java.util.List;
import org.prumo.model.api.Six;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.bar.Span;
import org.prumo.solver.constraint.Freedoms;
import org.prumo.solver.statics.Layout;
import org.prumo.solver.statics.Solution;

/**
 * A part whose force is never negative. Instead it opens a gap, which to the linear frame is just
 * another load.
 */
sealed interface OneWay {
  double force(Solution solution);

  /** The load that opens a gap of some width. */
  FrameLoad gap(double width);

  /** Such as "B goes slack". */
  String lettingGo();

  static List<OneWay> in(Layout layout) {
    List<OneWay> parts = new ArrayList<>();
    for (int bar = 0; bar < layout.spans().size(); bar++) {
      Span span = layout.spans().get(bar);
      if (span.bar().tensionOnly() && span.axialStiffness() > 0) {
        parts.add(new Tie(bar, span));
      }
    }
    Frame frame = layout.frame();
    for (int r = 0; r < frame.restraints().size(); r++) {
      Restraint restraint = frame.restraints().get(r);
      if (restraint.compressionOnly()
          && layout.freedoms().restraintAt(Freedoms.freedom(restraint)) == r) {
        parts.add(new Bearing(r, restraint, frame.joints().get(restraint.joint()).name()));
      }
    }
    return parts;
  }

  /** A tension-only bar. Its force is the least along it, so a slack one hangs from its top. */
  record Tie(int bar, Span span) implements OneWay {
    @Override
    public double force(Solution solution) {
      return solution.leastAxialForce(bar);
    }

    @Override
    public FrameLoad gap(double width) {
      return new FrameLoad.Strain(bar, -width / span.length());
    }

    @Override
    public String lettingGo() {
      return span.bar().name() + " goes slack";
    }
  }

  /** A compression-only restraint. The ground follows its joint across the gap. */
  record Bearing(int number, Restraint restraint, String joint) implements OneWay {
    @Override
    public double force(Solution solution) {
      return solution.reactionOf(number);
    }

    @Override
    public FrameLoad gap(double width) {
      return new FrameLoad.GroundMotion(
          restraint.joint(), Six.of(way -> way == restraint.direction() ? width : 0));
    }

    @Override
    public String lettingGo() {
      return joint + " lifts off its support";
    }
  }
}
