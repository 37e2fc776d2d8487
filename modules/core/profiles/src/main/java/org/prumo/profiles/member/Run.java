package org.prumo.profiles.member;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.signum;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.prumo.analysis.api.Junction;
import org.prumo.analysis.api.Mesh;
import org.prumo.analysis.api.Station;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.Situation;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Member;
import org.prumo.model.api.Node;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Side;

/**
 * A member with those that carry it on, end to end, past ends that nothing holds. Its places run
 * the way of the member itself, whose start is at zero.
 */
record Run(List<Leg> legs) {
  /** A member goes on in another that turns by less than 45°. */
  private static final double STRAIGHT_ON = Math.cos(PI / 4) + 1e-6;

  /**
   * One member of a run.
   *
   * @param origin the place of the member's own start
   * @param x whether its local x runs with the run's (1) or against it (−1); y and z likewise
   */
  record Leg(Member member, double origin, int x, int y, int z) {
    double place(double at) {
      return origin + x * at;
    }

    double own(double place) {
      return max(0, min(member.length(), (place - origin) * x));
    }

    double from() {
      return min(origin, place(member.length()));
    }

    double to() {
      return max(origin, place(member.length()));
    }

    /** The run's axes at a place on this member. */
    Axes axes(double at) {
      Axes own = Surroundings.axes(member, at);
      return new Axes(own.x().times(x), own.y().times(y), own.z().times(z));
    }

    Forces oriented(Forces f) {
      return new Forces(f.n(), f.vy() * x * y, f.vz() * x * z, f.t(), f.my() * z, f.mz() * y);
    }
  }

  static Run of(Member member, Surroundings around) {
    Deque<Leg> legs = new ArrayDeque<>(List.of(new Leg(member, 0, 1, 1, 1)));
    for (int way : new int[] {-1, 1}) {
      Optional<Leg> next = onward(way < 0 ? legs.getFirst() : legs.getLast(), way, around, legs);
      while (next.isPresent()) {
        if (way < 0) {
          legs.addFirst(next.get());
        } else {
          legs.addLast(next.get());
        }
        next = onward(next.get(), way, around, legs);
      }
    }
    return new Run(List.copyOf(legs));
  }

  private static Optional<Leg> onward(
      Leg leg, int way, Surroundings around, Collection<Leg> taken) {
    double place = way < 0 ? leg.from() : leg.to();
    double at = leg.own(place);
    Optional<Junction> junction = around.junctionAt(leg.member(), at);
    if (junction.isEmpty()
        || leg.member().tensionOnly()
        || Surroundings.isHinged(leg.member(), at)) {
      return Optional.empty();
    }
    Axes axes = leg.axes(at);
    Set<String> known =
        taken.stream()
            .map(each -> each.member().id())
            .collect(Collectors.toCollection(HashSet::new));
    for (Junction.Meeting meeting : junction.get().others()) {
      Member other = meeting.member();
      Axes theirs = Surroundings.axes(other, meeting.at());
      int x = meeting.at() < other.length() / 2 ? way : -way;
      if (Surroundings.isEnd(other, meeting.at())
          && theirs.x().dot(axes.x()) * x > STRAIGHT_ON
          && abs(theirs.z().dot(axes.z())) > STRAIGHT_ON
          && !other.tensionOnly()
          && !Surroundings.isHinged(other, meeting.at())
          && known.add(other.id())) {
        Surroundings.Spot spot = new Surroundings.Spot(leg.member(), at, known);
        return around.holds(spot, axes.y()) && around.holds(spot, axes.z())
            ? Optional.empty()
            : Optional.of(
                new Leg(
                    other,
                    place - x * meeting.at(),
                    x,
                    (int) signum(theirs.y().dot(axes.y())),
                    (int) signum(theirs.z().dot(axes.z()))));
      }
    }
    return Optional.empty();
  }

  double from() {
    return legs.get(0).from();
  }

  double to() {
    return legs.get(legs.size() - 1).to();
  }

  Set<String> ids() {
    return legs.stream().map(leg -> leg.member().id()).collect(Collectors.toSet());
  }

  /** The member that lies on one side of a place. */
  Leg leg(Station place) {
    double probe = place.at() + (place.side() == Side.AFTER ? Node.TOUCH : -Node.TOUCH) / 10;
    return legs.stream()
        .filter(leg -> probe <= leg.to())
        .findFirst()
        .orElse(legs.get(legs.size() - 1));
  }

  private static Station own(Leg leg, Station place) {
    return new Station(
        leg.own(place.at()),
        (place.side() == Side.AFTER) == (leg.x() > 0) ? Side.AFTER : Side.BEFORE);
  }

  Forces forces(Situation situation, Station place) {
    Leg leg = leg(place);
    return leg.oriented(situation.forces(leg.member(), own(leg, place)));
  }

  /** Reads forces from one response, making each member's diagram once. */
  Function<Station, Forces> forces(Mesh mesh, Response response) {
    Map<String, Diagram> diagrams = new HashMap<>();
    return place -> {
      Leg leg = leg(place);
      Station station = own(leg, place);
      return leg.oriented(
          diagrams
              .computeIfAbsent(leg.member().id(), id -> mesh.diagram(leg.member(), response))
              .forces(station.at(), station.side()));
    };
  }

  /** The ultimate envelopes' stations, as places on the run, in order. */
  List<Station> stations(DesignContext context) {
    return legs.stream()
        .flatMap(
            leg ->
                context.envelope(leg.member(), LimitState.ULTIMATE).stations().stream()
                    .map(
                        own ->
                            new Station(
                                leg.place(own.at()),
                                (own.side() == Side.AFTER) == (leg.x() > 0)
                                    ? Side.AFTER
                                    : Side.BEFORE)))
        .sorted(
            Comparator.comparingDouble(Station::at)
                .thenComparing(station -> station.side() == Side.AFTER))
        .toList();
  }
}
