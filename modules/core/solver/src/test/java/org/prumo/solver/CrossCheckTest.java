package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.prumo.solver.Close.same;
import static org.prumo.solver.Sketch.ALL;
import static org.prumo.solver.Sketch.STEEL;
import static org.prumo.solver.Sketch.force;
import static org.prumo.solver.Sketch.released;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;

/** Random frames against the dense solver. */
class CrossCheckTest {
  private static void agree(Response r, List<Six> dense, double tolerance) {
    for (int joint = 0; joint < dense.size() - 1; joint++) {
      same(r.displacement(joint), dense.get(joint), tolerance);
    }
    same(r.reaction(0), dense.get(dense.size() - 1), tolerance);
  }

  @Property(seed = "21", tries = 40)
  void inFirstOrder(@ForAll long seed) {
    RandomFrame frame = new RandomFrame(seed);
    frame.loads.removeIf(load -> !(load instanceof FrameLoad.OnJoint));
    DenseFrame dense = new DenseFrame(frame.sketch, 1, new double[frame.sketch.bars.size()]);
    agree(frame.solve(false), dense.solve(frame.loads), 1e-8);
  }

  @Property(seed = "22", tries = 12)
  void inSecondOrder(@ForAll long seed) {
    RandomFrame frame = new RandomFrame(seed, Set.of());
    frame.loads.removeIf(load -> !(load instanceof FrameLoad.OnJoint));
    Response r = frame.loadedTo(0.2).solve(true);
    double[] axial = new double[frame.sketch.bars.size()];
    Arrays.setAll(axial, bar -> r.diagram(bar).range(Force.N).min());
    agree(r, new DenseFrame(frame.sketch, 8, axial).solve(frame.loads), 1e-5);
  }

  /**
   * On feeble springs, a mechanism moves in proportion to their softness, and nothing else does.
   */
  @Property(seed = "23", tries = 150)
  void onWhatIsAMechanism(@ForAll long seed) {
    Random random = new Random(seed);
    Sketch s = new Sketch();
    Axes turn = Axes.along(new Vector(1, random.nextInt(2), random.nextInt(2) * 0.3), 0);
    List<String> ends = List.of("", "", "ry rz", "ry rz", "ry", "rz");
    List<FrameLoad> loads = new ArrayList<>();
    s.fix(s.joint(0, 0, 0), ALL);
    for (int joint = 1; joint < 5; joint++) {
      s.joint(turn.toGlobal(new Vector(3 * joint, 2 * random.nextInt(2), 2 * random.nextInt(2))));
      s.fix(joint, List.of("", "uz", "ux uy uz").get(random.nextInt(3)));
      loads.add(force(joint, random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
      for (int bar = random.nextInt(2); bar < 2; bar++) {
        String start = ends.get(random.nextInt(6)) + (random.nextInt(4) == 0 ? " rx" : "");
        s.bar(
            random.nextInt(joint),
            joint,
            STEEL,
            released(start),
            released(ends.get(random.nextInt(6))));
      }
    }
    if (movement(s, loads, 1e-10) > 3 * movement(s, loads, 1e-9)) {
      assertThatThrownBy(s::prepare).hasMessageContaining("is a mechanism");
    } else {
      assertThat(s.prepare().linear(List.of(new Loading("Case", loads)))).hasSize(1);
    }
  }

  private static double movement(Sketch s, List<FrameLoad> loads, double springs) {
    Sketch sprung = new Sketch();
    sprung.joints.addAll(s.joints);
    sprung.bars.addAll(s.bars);
    sprung.restraints.addAll(s.restraints);
    IntStream.range(1, s.joints.size()).forEach(joint -> sprung.spring(joint, ALL, springs));
    return new DenseFrame(sprung, 1, new double[s.bars.size()])
        .solve(loads).stream()
            .limit(s.joints.size())
            .mapToDouble(six -> six.linear().length())
            .max()
            .orElseThrow();
  }
}
