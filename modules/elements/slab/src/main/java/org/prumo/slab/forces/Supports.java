package org.prumo.slab.forces;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.analysis.api.Plate;
import org.prumo.model.api.Node;

/** Tells what holds a panel up from what merely rides on it, such as a beam at a balcony's tip. */
final class Supports {
  /**
   * A rider lies in this lowest share of the panel's fall, and lifts less than this of its load.
   */
  private static final double LOWEST = 0.4;

  private static final double IDLE = 0.02;

  private final Plan plan;
  private final Probes probes;
  private final double[] moments;
  private final double[] drops;

  /** The moments and the drops are those under the lasting load. */
  Supports(Plan plan, Probes probes, double[] moments, double[] drops) {
    this.plan = plan;
    this.probes = probes;
    this.moments = moments;
    this.drops = drops;
  }

  /**
   * The spots at which a panel is held up, with those of the panels that share a rider with it;
   * failing any, its highest spot.
   */
  List<Integer> of(int panel) {
    Set<Integer> held = held(panel);
    int[] own = plan.spotsOf(panel);
    Set<Integer> ridden =
        Arrays.stream(own)
            .filter(spot -> plan.isSupported(spot) && !held.contains(spot))
            .mapToObj(plan.plate()::joint)
            .collect(Collectors.toSet());
    IntStream.range(0, plan.spots())
        .filter(spot -> ridden.contains(plan.plate().joint(spot)))
        .map(plan.plate()::panel)
        .distinct()
        .filter(other -> other != panel)
        .forEach(other -> held.addAll(held(other)));
    return held.isEmpty()
        ? List.of(
            Arrays.stream(own)
                .boxed()
                .min(Comparator.comparingDouble(spot -> drops[spot]))
                .orElseThrow())
        : List.copyOf(held);
  }

  private Set<Integer> held(int panel) {
    int[] own = plan.spotsOf(panel);
    double[] falls = Arrays.stream(own).mapToDouble(spot -> drops[spot]).sorted().toArray();
    double low = falls[falls.length - 1] - LOWEST * (falls[falls.length - 1] - falls[0]);
    double load =
        Math.abs(moments[3 * plan.spots() + panel])
            * Arrays.stream(own).mapToDouble(plan::area).sum();
    Set<Integer> held = new TreeSet<>();
    for (List<Integer> group : groups(own)) {
      boolean sinks = group.stream().mapToDouble(spot -> drops[spot]).average().orElse(low) > low;
      if (!sinks
          || probes.lasting(response -> plan.plate().thrust(response, group))[0] > IDLE * load) {
        held.addAll(group);
      }
    }
    return held;
  }

  /** The spots on each bearer, and on each post. */
  private List<List<Integer>> groups(int[] own) {
    Plate plate = plan.plate();
    List<Integer> borne = Arrays.stream(own).filter(plan::isBorne).boxed().toList();
    List<Integer> propped = Arrays.stream(own).filter(plan::isPropped).boxed().toList();
    return Stream.concat(
            plate.bearers().stream()
                .map(
                    bearer ->
                        borne.stream()
                            .filter(
                                spot ->
                                    bearer.line().distance(plate.position(spot)) <= 2 * Node.TOUCH)
                            .toList())
                .filter(spots -> spots.size() > 1),
            propped.stream().map(List::of))
        .toList();
  }
}
