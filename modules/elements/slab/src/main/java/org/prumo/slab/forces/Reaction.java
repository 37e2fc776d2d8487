package org.prumo.slab.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.prumo.analysis.api.Mesh;
import org.prumo.analysis.api.Plate;
import org.prumo.design.api.Readings;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Side;

/**
 * What the members and supports at one point do to a slab: the upward force, and that force times
 * its eccentricities along global X and Y.
 */
final class Reaction implements Readings.Probe {
  private record Passing(Member member, double at) {}

  private final Mesh mesh;
  private final List<Passing> members = new ArrayList<>();
  private final int joint;

  private Reaction(Plan plan, Mesh mesh, List<Plate.Post> posts) {
    this.mesh = mesh;
    Vector position = posts.get(0).position();
    posts.stream()
        .flatMap(post -> post.member().stream())
        .distinct()
        .forEach(member -> members.add(new Passing(member, placeOn(member, position))));
    joint =
        posts.stream()
            .filter(post -> post.member().isEmpty() && mesh.nodeJoints().containsKey(post.name()))
            .map(post -> mesh.nodeJoints().getOrDefault(post.name(), 0))
            .findFirst()
            .orElse(plan.plate().joint(plan.spotsAt(position)[0]));
  }

  /** A rigid link does not tell its force. Its post is named after the element that made it. */
  static Readings.Probe of(Plan plan, Mesh mesh, List<Plate.Post> posts) {
    Model model = mesh.model();
    boolean linked =
        posts.stream()
            .anyMatch(
                post ->
                    post.member().isEmpty()
                        && model.elements().containsKey(post.name())
                        && !model.nodes().containsKey(post.name()));
    return linked ? fromSlabs(mesh, posts.get(0).position()) : new Reaction(plan, mesh, posts);
  }

  /** The same, from the bars of the slabs that meet at a point. */
  static Readings.Probe fromSlabs(Mesh mesh, Vector position) {
    Map<Plate, Integer> spots = new LinkedHashMap<>();
    for (Plate plate : mesh.plates()) {
      if (Math.abs(plate.surface().level() - position.z()) <= Node.TOUCH) {
        IntStream.range(0, plate.spots())
            .filter(spot -> plate.position(spot).distance(position) <= 2 * Node.TOUCH)
            .findFirst()
            .ifPresent(spot -> spots.put(plate, spot));
      }
    }
    return response -> {
      double[] sum = new double[3];
      spots.forEach(
          (plate, spot) -> {
            double[] own = plate.thrust(response, List.of(spot));
            Arrays.setAll(sum, i -> sum[i] + own[i]);
          });
      return sum;
    };
  }

  private static double placeOn(Member member, Vector position) {
    int nearest =
        IntStream.range(0, member.segments().size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    segment -> member.segments().get(segment).line().distance(position)))
            .orElseThrow();
    return member.startOf(nearest) + member.segments().get(nearest).line().nearest(position);
  }

  @Override
  public double[] read(Response response) {
    Six total = response.reaction(joint);
    for (Passing passing : members) {
      Diagram diagram = mesh.diagram(passing.member(), response);
      double after = passing.at() + Node.TOUCH;
      double before = passing.at() - Node.TOUCH;
      if (after < diagram.length()) {
        total = total.plus(onFace(passing.member(), diagram, after));
      }
      if (before > 0) {
        total = total.plus(onFace(passing.member(), diagram, before).times(-1));
      }
    }
    return new double[] {total.linear().z(), -total.angular().y(), total.angular().x()};
  }

  /** What the rest of a member does to the part before a place, about the line of its nodes. */
  private static Six onFace(Member member, Diagram diagram, double at) {
    Forces forces = diagram.forces(at, Side.AFTER);
    Axes axes = member.segments().get(member.segmentAt(at)).axes();
    Vector force = new Vector(forces.n(), -forces.vy(), -forces.vz());
    Vector moment =
        new Vector(forces.t(), -forces.my(), forces.mz()).plus(member.offset().cross(force));
    return new Six(axes.toGlobal(force), axes.toGlobal(moment));
  }
}
