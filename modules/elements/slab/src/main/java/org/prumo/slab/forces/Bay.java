package org.prumo.slab.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.Readings;
import org.prumo.design.api.Situation;
import org.prumo.slab.model.Course;

/**
 * One panel in service: where it sags most against its supports, and the moments that go with that.
 *
 * @param span through that point, from support to support; a cantilever's length
 * @param downward whether its patterns are those that send the spot down, rather than up
 * @param bends for each course that is stretched
 * @param sags the elastic deflection, under the pattern that makes it greatest
 * @param shape each spot's deflection under the lasting load, over the greatest
 */
public record Bay(
    int panel,
    int spot,
    double span,
    boolean cantilever,
    boolean downward,
    Map<Course, Bend> bends,
    Map<LimitState, Sag> sags,
    Map<Integer, Double> shape) {
  /** A spot within this many depths of a support has no deflection of its own to speak of. */
  private static final double CLEAR = 3;

  /**
   * How one course is stretched.
   *
   * @param spot where it is stretched most
   * @param share of the panel's bending energy
   * @param fullness the peak of the parabola that is stressed alike, over the true peak
   * @param cells each cell's share of this course's energy
   */
  public record Bend(int spot, double share, double fullness, Map<Integer, Double> cells) {}

  /** A deflection, downward, with each course's moment at its {@link Bend}. */
  public record Sag(double down, Map<Course, Double> moments, String situation) {}

  /** One for each panel, in order, and then those for other places that may govern. */
  static List<Bay> of(Basis basis, Probes probes, double[] lasting) {
    Plan plan = basis.plan();
    double[] drops = probes.lasting(probes::drops);
    List<Bay> first = new ArrayList<>();
    List<Bay> others = new ArrayList<>();
    for (int panel = 0; panel < plan.plate().panels(); panel++) {
      int[] own = plan.spotsOf(panel);
      Datum datum = new Datum(plan, new Supports(plan, probes, lasting, drops).of(panel));
      double[] relative = new double[plan.spots()];
      Arrays.stream(own)
          .forEach(spot -> relative[spot] = drops[spot] - datum.at(spot, other -> drops[other]));
      int most =
          Arrays.stream(own)
              .filter(spot -> !datum.supports().contains(spot))
              .boxed()
              .max(Comparator.comparingDouble(spot -> Math.abs(relative[spot])))
              .orElse(own[0]);
      Panel found = new Panel(panel, datum, relative, bends(basis, panel, lasting));
      first.add(of(basis, probes, found, most, relative[most] < 0 ? -1 : 1));
      Set<Integer> more = new TreeSet<>(onOpenEdges(basis, found));
      more.add(most);
      more.removeIf(spot -> spot == most && relative[most] >= 0);
      more.forEach(spot -> others.add(of(basis, probes, found, spot, 1)));
    }
    first.addAll(others);
    return first;
  }

  /** A panel under the lasting load, with each spot's drop from the datum. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Panel(int number, Datum datum, double[] relative, Map<Course, Bend> bends) {}

  /** On sides that have no bearer: the spot that sags most for its span, and the furthest tip. */
  private static List<Integer> onOpenEdges(Basis basis, Panel panel) {
    Plan plan = basis.plan();
    Map<Integer, Double> spans = new TreeMap<>();
    Map<Integer, Double> tips = new TreeMap<>();
    for (int spot : plan.spotsOf(panel.number())) {
      if (plan.around(spot).size() < 4 && !plan.isSupported(spot)) {
        double nearest = panel.datum().nearest(spot);
        if (nearest > CLEAR * basis.h()) {
          panel
              .datum()
              .span(spot)
              .ifPresentOrElse(
                  span -> spans.put(spot, panel.relative()[spot] / span),
                  () -> tips.put(spot, nearest));
        }
      }
    }
    return Stream.of(spans, tips)
        .flatMap(found -> found.entrySet().stream().max(Map.Entry.comparingByValue()).stream())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The sense is 1 for the pattern that sends a spot furthest down, and −1 for up. */
  private static Bay of(Basis basis, Probes probes, Panel panel, int lowest, int sense) {
    Plan plan = basis.plan();
    int[] own = plan.spotsOf(panel.number());
    Datum datum = panel.datum();
    double[] relative = panel.relative();
    double[] crests = plan.plate().crests(relative);
    double between = relative[lowest] > 0 ? Math.min(1.1, crests[lowest] / relative[lowest]) : 1;
    Map<Course, Bend> bends = panel.bends();
    Map<LimitState, Sag> sags = new EnumMap<>(LimitState.class);
    for (LimitState state : states(basis)) {
      Readings readings =
          probes
              .context()
              .readings(
                  state,
                  plan.plate().position(lowest),
                  response -> {
                    double[] read = new double[1 + bends.size()];
                    double[] moved = probes.drops(response);
                    read[0] = between * (moved[lowest] - datum.at(lowest, spot -> moved[spot]));
                    int next = 1;
                    for (Map.Entry<Course, Bend> bend : bends.entrySet()) {
                      read[next++] =
                          direct(
                              probes.moments(state, response),
                              bend.getKey(),
                              bend.getValue().spot());
                    }
                    return read;
                  });
      sags.put(state, sag(readings, sense, bends.keySet()));
    }
    Optional<Double> span = datum.span(lowest);
    return new Bay(
        panel.number(),
        lowest,
        span.orElse(Math.max(datum.nearest(lowest), basis.h())),
        span.isEmpty(),
        sense > 0,
        bends,
        sags,
        Arrays.stream(own)
            .boxed()
            .collect(
                Collectors.toMap(
                    spot -> spot,
                    spot -> relative[lowest] == 0 ? 0 : relative[spot] / relative[lowest])));
  }

  private static Set<LimitState> states(Basis basis) {
    Set<LimitState> states =
        new TreeSet<>(
            List.of(LimitState.PERMANENT, LimitState.QUASI_PERMANENT, LimitState.CHARACTERISTIC));
    basis
        .clauses()
        .deflection()
        .limits(basis.office().brittleFinishes())
        .forEach(limit -> states.add(limit.state()));
    return states;
  }

  private static Sag sag(Readings readings, int sense, Set<Course> courses) {
    Situation worst = readings.governing(sense);
    double[] together = readings.in(worst);
    Map<Course, Double> moments = new EnumMap<>(Course.class);
    courses.forEach(course -> moments.put(course, Math.max(0, together[1 + moments.size()])));
    return new Sag(together[0], moments, worst.name());
  }

  private static double direct(double[] moments, Course course, int spot) {
    return course.sign() * moments[3 * spot + course.way().index()];
  }

  private static Map<Course, Bend> bends(Basis basis, int panel, double[] lasting) {
    Map<Course, Bend> bends = new EnumMap<>(Course.class);
    for (Course course : Course.ALL) {
      if (!basis.isTopping(course.way())) {
        bend(basis.plan(), panel, course, lasting).ifPresent(bend -> bends.put(course, bend));
      }
    }
    double total = bends.values().stream().mapToDouble(Bend::share).sum();
    bends.replaceAll(
        (course, bend) ->
            new Bend(bend.spot(), bend.share() / total, bend.fullness(), bend.cells()));
    bends.values().removeIf(bend -> bend.share() < 1e-3);
    return bends;
  }

  /** Its share is its energy. A parabola's mean moment, weighed by energy, is 6/7 of its peak. */
  private static Optional<Bend> bend(Plan plan, int panel, Course course, double[] lasting) {
    Map<Integer, Double> cells = new TreeMap<>();
    int peak = plan.corners(plan.cellsOf(panel).get(0))[0];
    double energy = 0;
    double weighed = 0;
    for (int cell : plan.cellsOf(panel)) {
      for (int spot : plan.corners(cell)) {
        double moment = direct(lasting, course, spot);
        if (moment > 0) {
          double own =
              moment * moment * plan.plate().cells().get(cell).area() / plan.corners(cell).length;
          cells.merge(cell, own, Double::sum);
          energy += own;
          weighed += own * moment;
          peak = moment > direct(lasting, course, peak) ? spot : peak;
        }
      }
    }
    double whole = energy;
    cells.replaceAll((cell, own) -> own / whole);
    return energy > 0
        ? Optional.of(
            new Bend(
                peak,
                energy,
                Math.min(1, 7 * weighed / (6 * energy * direct(lasting, course, peak))),
                cells))
        : Optional.empty();
  }

  public Sag sag(LimitState state) {
    return Objects.requireNonNull(sags.get(state));
  }
}
