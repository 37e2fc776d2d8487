package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prumo.solver.Close.near;
import static org.prumo.solver.Close.same;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.MemberEnd;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.BucklingMode;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Rigidity;
import org.prumo.solver.api.Side;

/** How a structure is drawn does not change what it does, in first order or in second. */
class InvarianceTest {
  private static final double TOLERANCE = 1e-6;
  private static final double[] PLACES = {0, 0.03, 0.37, 0.81, 0.98, 1};

  @Property(seed = "1", tries = 60)
  void turned(@ForAll long seed, @ForAll boolean secondOrder) {
    RandomFrame frame = new RandomFrame(seed).loadedTo(0.2);
    Axes turn = Axes.along(frame.vector(1), frame.between(0, 6));
    Response first = frame.solve(secondOrder);
    Response other = Redrawn.turned(frame, turn, frame.vector(500)).solve(secondOrder);
    for (int joint = 0; joint < frame.sketch.joints.size(); joint++) {
      same(other.displacement(joint), Redrawn.turn(first.displacement(joint), turn), TOLERANCE);
      same(other.reaction(joint), Redrawn.turn(first.reaction(joint), turn), TOLERANCE);
    }
    for (int bar = 0; bar < frame.sketch.bars.size(); bar++) {
      for (double share : PLACES) {
        double at = share * frame.sketch.length(bar);
        same(
            other.diagram(bar).forces(at, Side.AFTER),
            first.diagram(bar).forces(at, Side.AFTER),
            TOLERANCE);
        same(
            other.diagram(bar).displacement(at),
            turn.toGlobal(first.diagram(bar).displacement(at)),
            TOLERANCE);
      }
    }
  }

  @Property(seed = "2", tries = 60)
  void renumberedAndReversed(@ForAll long seed, @ForAll boolean secondOrder) {
    RandomFrame frame = new RandomFrame(seed).loadedTo(0.2);
    Response first = frame.solve(secondOrder);
    Response other = Redrawn.backwards(frame).solve(secondOrder);
    int joints = frame.sketch.joints.size();
    for (int joint = 0; joint < joints; joint++) {
      same(other.displacement(joints - 1 - joint), first.displacement(joint), TOLERANCE);
      same(other.reaction(joints - 1 - joint), first.reaction(joint), TOLERANCE);
    }
    int bars = frame.sketch.bars.size();
    for (int bar = 0; bar < bars; bar++) {
      Diagram d = first.diagram(bar);
      Diagram back = other.diagram(bars - 1 - bar);
      for (double share : PLACES) {
        double at = share * d.length();
        Forces f = back.forces(d.length() - at, Side.BEFORE);
        same(
            new Forces(f.n(), f.vy(), -f.vz(), f.t(), f.my(), -f.mz()),
            d.forces(at, Side.AFTER),
            TOLERANCE);
        same(back.displacement(d.length() - at), d.displacement(at), TOLERANCE);
      }
    }
  }

  @Property(seed = "3", tries = 60)
  void subdivided(@ForAll long seed, @ForAll boolean secondOrder) {
    RandomFrame frame = new RandomFrame(seed).loadedTo(0.2);
    double cut = frame.between(0.39, 0.7);
    Response first = frame.solve(secondOrder);
    Response other = Redrawn.subdivided(frame, cut).solve(secondOrder);
    same(other.reaction(0), first.reaction(0), TOLERANCE);
    int bars = frame.sketch.bars.size();
    for (int bar = 0; bar < bars; bar++) {
      Diagram d = first.diagram(bar);
      for (double share : PLACES) {
        Diagram part = other.diagram(share < cut ? bar : bars + bar);
        double at = (share < cut ? share : share - cut) * d.length();
        same(part.forces(at, Side.AFTER), d.forces(share * d.length(), Side.AFTER), TOLERANCE);
        same(part.displacement(at), d.displacement(share * d.length()), TOLERANCE);
      }
    }
  }

  @Property(seed = "4", tries = 30)
  void criticalFactorsToo(@ForAll long seed) {
    RandomFrame frame = new RandomFrame(seed);
    List<BucklingMode> first = frame.sketch.prepare().buckling(frame.all(), 3);
    for (Redrawn other : List.of(Redrawn.backwards(frame), Redrawn.subdivided(frame, 0.45))) {
      List<BucklingMode> modes = other.sketch().prepare().buckling(other.all(), 3);
      assertThat(modes).hasSameSizeAs(first);
      for (int i = 0; i < modes.size(); i++) {
        near(modes.get(i).factor(), first.get(i).factor(), 1e-4);
      }
    }
  }

  /** A quarter turn of a section whose properties are swapped is the same section. */
  @Property(seed = "5", tries = 40)
  void strongAndWeakAxesSwapped(@ForAll long seed) {
    RandomFrame frame = new RandomFrame(seed, EnumSet.of(RandomFrame.Extra.SHEAR)).loadedTo(0.2);
    Response first = frame.solve(true);
    frame.sketch.bars.replaceAll(
        b -> {
          Rigidity r = b.rigidity();
          return new Bar(
              b.name(),
              b.startJoint(),
              b.endJoint(),
              new Axes(b.axes().x(), b.axes().z(), b.axes().y().times(-1)),
              new Rigidity(
                  r.axial(), r.shearZ(), r.shearY(), r.torsion(), r.bendingZ(), r.bendingY()),
              swapped(b.start()),
              swapped(b.end()),
              false);
        });
    Response other = frame.solve(true);
    for (int bar = 0; bar < frame.sketch.bars.size(); bar++) {
      Forces f = other.diagram(bar).forces(1, Side.AFTER);
      same(
          new Forces(f.n(), -f.vz(), f.vy(), f.t(), f.mz(), -f.my()),
          first.diagram(bar).forces(1, Side.AFTER),
          TOLERANCE);
    }
  }

  private static MemberEnd swapped(MemberEnd end) {
    Set<Direction> released = EnumSet.noneOf(Direction.class);
    for (Direction way : end.released()) {
      released.add(way == Direction.RY ? Direction.RZ : way == Direction.RZ ? Direction.RY : way);
    }
    return new MemberEnd(end.offset(), end.rigidLength(), released, end.springZ(), end.springY());
  }
}
