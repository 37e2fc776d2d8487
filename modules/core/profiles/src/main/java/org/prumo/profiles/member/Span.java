package org.prumo.profiles.member;

import static java.lang.Math.abs;

import java.util.NavigableSet;
import java.util.Optional;
import org.prumo.analysis.api.Station;

/**
 * The part of a run between two neighbouring held places, or between one and a free end.
 *
 * @param root the held end of a span whose other end is free
 * @param behind the length of the span beyond that root
 */
record Span(double from, double to, Optional<Double> root, double behind) {

  /**
   * The span around a place, which lies between the run's ends. There is at least one held place.
   */
  static Span around(double place, NavigableSet<Double> held, Run run) {
    Double before = held.floor(place);
    Double after = held.higher(place);
    if (before != null && after != null) {
      return new Span(before, after, Optional.empty(), 0);
    }
    double root = before == null ? held.first() : before;
    Double beyond = before == null ? held.higher(root) : held.lower(root);
    return new Span(
        before == null ? run.from() : root,
        before == null ? root : run.to(),
        Optional.of(root),
        beyond == null ? 0 : abs(beyond - root));
  }

  double length() {
    return to - from;
  }

  double at(double share) {
    return from + share * length();
  }

  /** Looking into the span, if the place is one of its ends. */
  Station station(double share) {
    return share < 1 ? Station.after(at(share)) : Station.before(to);
  }

  /** The root of an overhang turns with the span behind it. */
  double bucklingLength() {
    return root.isPresent() ? 2 * length() + behind : length();
  }

  /** An overhang with the span behind it, since they buckle sideways together. */
  Span withBehind() {
    return root.map(
            at ->
                at == from
                    ? new Span(from - behind, to, root, 0)
                    : new Span(from, to + behind, root, 0))
        .orElse(this);
  }
}
