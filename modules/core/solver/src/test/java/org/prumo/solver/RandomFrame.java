package org.prumo.solver;

import static org.prumo.solver.Sketch.ALL;
import static org.prumo.solver.Sketch.RIGID;
import static org.prumo.solver.Sketch.directions;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.BucklingMode;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.RigidBody;
import org.prumo.solver.api.Rigidity;

/** A skew frame that stands, with every kind of end, support and load, made from a seed. */
final class RandomFrame {
  /** What may be drawn besides bars with hinges, end springs and rigid zones. */
  enum Extra {
    SHEAR,
    SLIDERS,
    ARMS,
    BAR_LOADS
  }

  private static final List<String> HINGES = List.of("", "ry", "rz", "ry rz", "rx ry rz");
  private static final List<String> SLIDERS = List.of("ux", "uy", "uz", "uy uz rx");

  final Sketch sketch = new Sketch();
  final List<FrameLoad> loads = new ArrayList<>();
  final Random random;
  private final Set<Extra> extras;

  RandomFrame(long seed) {
    this(seed, EnumSet.allOf(Extra.class));
  }

  RandomFrame(long seed, Set<Extra> extras) {
    this.extras = extras;
    random = new Random(seed);
    int joints = 3 + random.nextInt(3);
    for (int joint = 0; joint < joints; joint++) {
      sketch.joint(
          vector(1).plus(new Vector(5 * (joint % 2), 5 * (joint / 2 % 2), 5 * (joint / 4))));
    }
    sketch.fix(0, ALL);
    sketch.spring(1, "ux uy uz", random.nextBoolean() ? RIGID : between(1, 50));
    sketch.spring(2, random.nextBoolean() ? "rx ry rz" : "", between(1, 50));
    for (int joint = 1; joint < joints; joint++) {
      bar(random.nextInt(joint), joint, "", "");
      boolean slides = extras.contains(Extra.SLIDERS) && random.nextInt(3) == 0;
      String start = slides ? any(SLIDERS) : any(HINGES);
      bar(joint, random.nextInt(joint), start, any(HINGES).replace("rx", ""));
    }
    if (extras.contains(Extra.ARMS) && random.nextBoolean()) {
      sketch.body(RigidBody.Kind.LINK, 2, sketch.joint(sketch.position(2).plus(vector(1))));
    }
    load();
  }

  private void bar(int from, int to, String start, String end) {
    boolean shears = extras.contains(Extra.SHEAR) && random.nextBoolean();
    Rigidity rigidity =
        new Rigidity(
            between(500, 3000),
            shears ? between(30, 300) : RIGID,
            shears ? between(30, 300) : RIGID,
            between(2, 20),
            between(5, 50),
            between(5, 50));
    sketch.bar(from, to, rigidity, end(start), end(end), between(0, 6), false);
  }

  private MemberEnd end(String released) {
    return new MemberEnd(
        extras.contains(Extra.ARMS) && random.nextInt(3) == 0 ? vector(0.3) : Vector.ZERO,
        random.nextInt(3) == 0 ? between(0.1, 0.5) : 0,
        directions(released),
        random.nextInt(3) == 0 ? between(5, 100) : RIGID,
        random.nextInt(3) == 0 ? between(5, 100) : RIGID);
  }

  private void load() {
    for (int joint = 0; joint < sketch.joints.size(); joint++) {
      loads.add(new FrameLoad.OnJoint(joint, new Six(vector(1), vector(1))));
    }
    loads.add(new FrameLoad.GroundMotion(0, new Six(vector(0.01), vector(0.001))));
    loads.add(new FrameLoad.GroundMotion(1, new Six(vector(0.01), Vector.ZERO)));
    for (int bar = 0; extras.contains(Extra.BAR_LOADS) && bar < sketch.bars.size(); bar++) {
      double length = sketch.length(bar);
      double from = random.nextBoolean() ? 0 : between(0, length / 2);
      double to = random.nextBoolean() ? length : between(from + 0.1, length);
      double at = any(List.of(0.0, length, between(0, length), between(0, length)));
      List<FrameLoad> choice =
          List.of(
              new FrameLoad.Distributed(bar, from, to, vector(0.3), vector(0.3)),
              new FrameLoad.Concentrated(bar, at, new Six(vector(1), vector(1))),
              new FrameLoad.Strain(bar, between(-1e-3, 1e-3)));
      choice.stream().filter(load -> random.nextBoolean()).forEach(loads::add);
    }
  }

  /** Lowers the loads to a share of the critical ones, and until no joint moves over 0.2 m. */
  RandomFrame loadedTo(double share) {
    List<BucklingMode> modes = sketch.prepare().buckling(all(), 1);
    double factor = modes.isEmpty() ? 1 : Math.min(1, share * modes.get(0).factor());
    Response linear = solve(false);
    double most =
        IntStream.range(0, sketch.joints.size())
            .mapToDouble(joint -> linear.displacement(joint).linear().length())
            .max()
            .orElseThrow();
    loads.replaceAll(load -> load.times(Math.min(factor, 0.2 / most)));
    return this;
  }

  Loading all() {
    return new Loading("Case", loads);
  }

  Response solve(boolean secondOrder) {
    return sketch.prepare().nonlinear(all(), secondOrder);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  Vector vector(double size) {
    return new Vector(between(-size, size), between(-size, size), between(-size, size));
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
