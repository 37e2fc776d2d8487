package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.prumo.solver.Close.exact;
import static org.prumo.solver.Close.same;
import static org.prumo.solver.Sketch.ALL;
import static org.prumo.solver.Sketch.EA;
import static org.prumo.solver.Sketch.HINGED;
import static org.prumo.solver.Sketch.STEEL;
import static org.prumo.solver.Sketch.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Modes;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Side;
import org.prumo.solver.api.Structure;
import org.prumo.solver.api.UnstableException;

/** What must hold for any frame under any load. */
class LawsTest {
  private static final double TOLERANCE = 1e-8;

  private static Six aboutOrigin(Vector place, Six load) {
    return new Six(load.linear(), load.angular().plus(place.cross(load.linear())));
  }

  private static Six onBar(Sketch s, int bar, double at, Six local) {
    Axes axes = s.bars.get(bar).axes();
    return aboutOrigin(s.axisStart(bar).plus(axes.x().times(at)), Redrawn.turn(local, axes));
  }

  private static Six resultant(Sketch s, FrameLoad load) {
    if (load instanceof FrameLoad.OnJoint on) {
      return aboutOrigin(s.position(on.joint()), on.load());
    } else if (load instanceof FrameLoad.Concentrated p) {
      return onBar(s, p.bar(), p.at(), p.load());
    } else if (load instanceof FrameLoad.Distributed q) {
      double third = (q.to() - q.from()) / 3;
      return onBar(s, q.bar(), q.from() + third, new Six(q.start(), Vector.ZERO))
          .plus(onBar(s, q.bar(), q.to() - third, new Six(q.end(), Vector.ZERO)))
          .times(1.5 * third);
    }
    return Six.ZERO;
  }

  @Property(seed = "11", tries = 100)
  void reactionsBalanceLoads(@ForAll long seed) {
    RandomFrame frame = new RandomFrame(seed).loadedTo(0.2);
    Sketch s = frame.sketch;
    Six loads = frame.loads.stream().map(load -> resultant(s, load)).reduce(Six.ZERO, Six::plus);
    Response r = frame.solve(false);
    Six reactions = Six.ZERO;
    for (int joint = 0; joint < s.joints.size(); joint++) {
      reactions = reactions.plus(aboutOrigin(s.position(joint), r.reaction(joint)));
    }
    same(reactions, loads.times(-1), TOLERANCE);
    same(frame.solve(true).totalReaction(), loads.linear().times(-1), TOLERANCE);
    assertThat(r.warnings()).isEmpty();
  }

  @Property(seed = "12", tries = 60)
  void releasesPassNothing(@ForAll long seed, @ForAll boolean secondOrder) {
    RandomFrame frame = new RandomFrame(seed);
    frame.loads.removeIf(FrameLoad.Concentrated.class::isInstance);
    Response r = frame.loadedTo(0.2).solve(secondOrder);
    for (int bar = 0; bar < frame.sketch.bars.size(); bar++) {
      Bar b = frame.sketch.bars.get(bar);
      Diagram d = r.diagram(bar);
      for (Direction way : b.start().released()) {
        Forces outside = d.forces(b.start().rigidLength(), Side.BEFORE);
        if (!secondOrder || way.isRotation() || way == Direction.UX) {
          assertThat(outside.get(Force.ALL.get(way.index()))).isCloseTo(0, within(TOLERANCE));
        }
      }
      for (Direction way : b.end().released()) {
        Forces inside = d.forces(d.length() - b.end().rigidLength(), Side.BEFORE);
        assertThat(inside.get(Force.ALL.get(way.index()))).isCloseTo(0, within(TOLERANCE));
      }
    }
  }

  @Property(seed = "13", tries = 40)
  void springReactsOnce(@ForAll long seed, @ForAll boolean secondOrder) {
    RandomFrame frame = new RandomFrame(seed);
    frame.loads.removeIf(FrameLoad.GroundMotion.class::isInstance);
    frame.sketch.spring(2, "ux", 7);
    Response r = frame.loadedTo(0.2).solve(secondOrder);
    exact(r.reaction(2).linear().x(), -7 * r.displacement(2).linear().x());
  }

  @Property(seed = "14", tries = 40)
  void loadsSuperposeWithNegativeFactors(@ForAll long seed, @ForAll boolean softened) {
    RandomFrame frame = new RandomFrame(seed).loadedTo(0.5);
    Structure structure =
        softened ? frame.sketch.prepare().softenedBy(frame.all()) : frame.sketch.prepare();
    double[] factors = frame.random.doubles(frame.loads.size(), -2, 1).toArray();
    List<Response> each = structure.linear(frame.loads.stream().map(Sketch::loading).toList());
    Loading combined =
        loading(
            IntStream.range(0, factors.length)
                .mapToObj(i -> frame.loads.get(i).times(factors[i]))
                .toArray(FrameLoad[]::new));
    Response whole = structure.linear(List.of(combined)).get(0);
    for (int bar = 0; bar < frame.sketch.bars.size(); bar++) {
      Forces sum = Forces.ZERO;
      for (int i = 0; i < factors.length; i++) {
        sum = sum.plus(each.get(i).diagram(bar).forces(1.1, Side.AFTER), factors[i]);
      }
      same(sum, whole.diagram(bar).forces(1.1, Side.AFTER), TOLERANCE);
    }
  }

  @Property(seed = "15", tries = 30)
  void rangesAreTheTrueExtremes(@ForAll long seed, @ForAll boolean secondOrder) {
    RandomFrame frame = new RandomFrame(seed).loadedTo(0.2);
    Diagram d = frame.solve(secondOrder).diagram(frame.random.nextInt(frame.sketch.bars.size()));
    List<Double> places = new ArrayList<>();
    IntStream.rangeClosed(0, 2000).forEach(i -> places.add(i * d.length() / 2000));
    Arrays.stream(d.breaks()).forEach(places::add);
    List<Forces> forces = new ArrayList<>();
    places.forEach(at -> List.of(Side.values()).forEach(side -> forces.add(d.forces(at, side))));
    for (Force force : Force.ALL) {
      spans(d.range(force), forces.stream().mapToDouble(f -> f.get(force)).toArray());
    }
    if (frame.sketch.bars.stream().allMatch(bar -> bar.start().rigidLength() == 0)) {
      spans(
          d.range(Direction.UY),
          places.stream().mapToDouble(at -> d.displacement(at).y()).toArray());
    }
  }

  private static void spans(Range range, double[] samples) {
    assertThat(range.max() - Arrays.stream(samples).max().orElseThrow()).isBetween(-1e-12, 1e-5);
    assertThat(Arrays.stream(samples).min().orElseThrow() - range.min()).isBetween(-1e-12, 1e-5);
  }

  /** The eigenvalue search and the factorisation are separate ways to the same load. */
  @Property(seed = "16", tries = 60)
  void frameStandsJustBelowItsCriticalFactorAndNotAbove(@ForAll long seed) {
    RandomFrame frame = new RandomFrame(seed);
    Structure structure = frame.sketch.prepare();
    double critical = structure.buckling(frame.all(), 1).get(0).factor();
    frame.loads.replaceAll(load -> load.times(0.9999 * critical));
    assertThat(structure.softenedBy(frame.all()).unknowns()).isEqualTo(structure.unknowns());
    frame.loads.replaceAll(load -> load.times(1.0001 / 0.9999));
    assertThatThrownBy(() -> structure.softenedBy(frame.all()))
        .isInstanceOf(UnstableException.class);
  }

  @Property(seed = "17", tries = 30)
  void allModesTogetherCarryAllTheMass(@ForAll long seed) {
    RandomFrame frame = new RandomFrame(seed);
    double[] masses = frame.random.doubles(frame.sketch.joints.size(), 0.01, 0.1).toArray();
    List<Modes.Mode> modes = frame.sketch.prepare().modes(masses, 100).all();
    Vector total = modes.stream().map(Modes.Mode::participation).reduce(Vector.ZERO, Vector::plus);
    same(total, new Vector(1, 1, 1), 1e-7);
    Response shape = modes.get(0).shape();
    double squared = Math.pow(2 * Math.PI / modes.get(0).period(), 2);
    Response pushed =
        frame.sketch.solve(
            IntStream.range(0, masses.length)
                .mapToObj(
                    j ->
                        new FrameLoad.OnJoint(
                            j,
                            new Six(
                                shape.displacement(j).linear().times(masses[j] * squared),
                                Vector.ZERO)))
                .toArray(FrameLoad[]::new));
    same(pushed.displacement(2), shape.displacement(2), 1e-6);
    same(pushed.reaction(0), shape.reaction(0), 1e-5);
  }

  /** Each obeys its own law, which with equilibrium leaves only one answer. */
  @Property(seed = "18", tries = 100)
  void oneWayPartsPullOrLetGo(@ForAll long seed, @ForAll boolean secondOrder) {
    RandomFrame frame = new RandomFrame(seed).loadedTo(0.1);
    Sketch s = frame.sketch;
    int firstTie = s.bars.size();
    for (int i = 0; i < 12; i++) {
      s.bar(
          s.fix(s.joint(frame.vector(3).plus(Vector.Z.times(-6))), ALL),
          1 + i % 2,
          STEEL,
          HINGED,
          HINGED,
          0,
          true);
    }
    s.bearing(2, 40);
    Response r = frame.solve(secondOrder);
    assertThat(r.reaction(2).linear().z())
        .isCloseTo(-40 * Math.min(0, r.displacement(2).linear().z()), within(TOLERANCE));
    for (int bar = firstTie; bar < s.bars.size(); bar++) {
      Bar tie = s.bars.get(bar);
      double stretch = r.displacement(tie.endJoint()).linear().dot(tie.axes().x());
      assertThat(r.diagram(bar).range(Force.N).min())
          .isCloseTo(EA / s.length(bar) * Math.max(0, stretch), within(TOLERANCE));
    }
  }
}
