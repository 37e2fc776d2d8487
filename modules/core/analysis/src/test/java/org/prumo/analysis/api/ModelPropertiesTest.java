package org.prumo.analysis.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.prumo.analysis.api.Models.FIXED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Range;

/** A random bent cantilever, propped at its tip, drawn in different ways. */
class ModelPropertiesTest {
  private record Sketch(List<Vector> points, double from, double to, double at, String axes) {
    static Sketch of(Random random) {
      List<Vector> points =
          IntStream.range(0, 3)
              .mapToObj(
                  i ->
                      new Vector(
                          4 * i + random.nextDouble(),
                          3 * random.nextDouble(),
                          3 * random.nextDouble()))
              .toList();
      return new Sketch(
          points,
          2 * random.nextDouble(),
          4 + 2 * random.nextDouble(),
          6 * random.nextDouble(),
          List.of("global", "local", "projected").get(random.nextInt(3)));
    }

    Result solve(UnaryOperator<Vector> move, List<Vector> extra, boolean reversed) {
      List<Vector> all = Stream.concat(points.stream(), extra.stream()).map(move).toList();
      List<String> nodes =
          new ArrayList<>(
              IntStream.range(0, all.size())
                  .mapToObj(
                      i ->
                          "N"
                              + i
                              + " "
                              + all.get(i).x()
                              + " "
                              + all.get(i).y()
                              + " "
                              + all.get(i).z())
                  .toList());
      if (reversed) {
        Collections.reverse(nodes);
      }
      return Models.solve(
          String.join(";", nodes),
          "<support node='N0' " + FIXED + "/><support node='N2' kz='900'/>",
          "<bar id='V' nodes='N0 N1 N2' releaseEnd='ry' rigidStart='0.001'/>",
          "<lineLoad on='V' qz='-4' qzEnd='-9' from='%s' to='%s' axes='%s'/><pointLoad on='V' at='%s' fy='3' mx='2' axes='local'/>"
              .formatted(from, to, axes, at));
    }

    Result solve() {
      return solve(UnaryOperator.identity(), List.of(), false);
    }
  }

  private static void requireSameForces(Result first, Result second) {
    for (Force force : Force.ALL) {
      Range expected = Models.diagram(first, "V").range(force);
      Range found = Models.diagram(second, "V").range(force);
      assertThat(new double[] {found.min(), found.max()})
          .as(force.key())
          .containsExactly(new double[] {expected.min(), expected.max()}, within(Unit.KN.of(1e-4)));
    }
  }

  @Property(seed = "3", tries = 60)
  void turningAndMovingChangesNoForce(@ForAll Random random) {
    Sketch sketch = Sketch.of(random);
    double angle = 7 * random.nextDouble();
    Axes turn = Axes.along(new Vector(Math.cos(angle), Math.sin(angle), 0), 0);
    requireSameForces(
        sketch.solve(),
        sketch.solve(
            point -> turn.toGlobal(point).plus(new Vector(500, -80, 9)), List.of(), false));
  }

  @Property(seed = "4", tries = 60)
  void moreNodesInAnotherOrderChangeNoForce(@ForAll Random random) {
    Sketch sketch = Sketch.of(random);
    List<Vector> extra =
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    sketch
                        .points()
                        .get(i)
                        .towards(sketch.points().get(i + 1), 0.1 + 0.8 * random.nextDouble()))
            .toList();
    requireSameForces(sketch.solve(), sketch.solve(UnaryOperator.identity(), extra, true));
  }

  @Property(seed = "5", tries = 60)
  void reactionsBalanceTheLoads(@ForAll Random random) {
    Sketch drawn = Sketch.of(random);
    Sketch sketch = new Sketch(drawn.points(), drawn.from(), drawn.to(), drawn.at(), "global");
    assertThat(Unit.KN.express(sketch.solve().response().totalReaction().z()))
        .isCloseTo(6.5 * (sketch.to() - sketch.from()), within(1e-6));
  }
}
