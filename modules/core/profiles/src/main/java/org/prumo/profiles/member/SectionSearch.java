package org.prumo.profiles.member;

import static org.prumo.design.api.Calculation.QUIET;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.prumo.analysis.api.Station;
import org.prumo.design.api.Envelope;
import org.prumo.design.api.Extreme;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.spi.SteelRules;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Side;

/**
 * Finds the forces that can govern a member's cross-sections. The combinations cannot be listed, so
 * each station is asked for its greatest of each force and of sums of forces over their
 * resistances. From the worst, the search then climbs along the slope of the interaction formula.
 */
final class SectionSearch {
  /** A force that nowhere uses this share of its resistance does not steer the search for sums. */
  private static final double SLIGHT = 0.005;

  private static final int CLIMBS = 4;
  private static final List<List<Force>> SUMS =
      List.of(
          List.of(Force.N, Force.MY),
          List.of(Force.N, Force.MZ),
          List.of(Force.MY, Force.MZ),
          List.of(Force.N, Force.MY, Force.MZ),
          List.of(Force.VZ, Force.MY),
          List.of(Force.VY, Force.MZ),
          List.of(Force.VZ, Force.VY),
          List.of(Force.T, Force.VZ),
          List.of(Force.T, Force.MY));

  private final Envelope envelope;
  private final SteelRules rules;
  private final DoubleFunction<Piece> pieces;
  private final Map<List<Object>, Extreme> found = new LinkedHashMap<>();

  private SectionSearch(Envelope envelope, SteelRules rules, DoubleFunction<Piece> pieces) {
    this.envelope = envelope;
    this.rules = rules;
    this.pieces = pieces;
  }

  static List<Extreme> extremes(Envelope envelope, SteelRules rules, DoubleFunction<Piece> pieces) {
    SectionSearch search = new SectionSearch(envelope, rules, pieces);
    envelope.stations().forEach(search::explore);
    search.found.values().stream()
        .max(Comparator.comparingDouble(extreme -> search.use(extreme.station(), extreme.forces())))
        .ifPresent(search::climb);
    return List.copyOf(search.found.values());
  }

  /** A place on the station's own side of a change of section. */
  static double inside(Station station) {
    return station.at() + (station.side() == Side.AFTER ? 1e-6 : -1e-6);
  }

  private Extreme ask(Forces weights, Station station) {
    Extreme extreme = envelope.greatest(weights, station);
    found.putIfAbsent(List.of(station, extreme.forces()), extreme);
    return extreme;
  }

  private void explore(Station station) {
    Forces resistances = Scales.resistances(rules, pieces.apply(inside(station)));
    Set<Force> telling = new HashSet<>();
    for (Force force : Force.ALL) {
      Forces weight = Forces.unit(force).times(1 / resistances.get(force));
      double greatest = ask(weight, station).value();
      double least = -ask(weight.times(-1), station).value();
      if (greatest - least > SLIGHT) {
        telling.add(force);
      }
    }
    for (List<Force> sum : SUMS) {
      for (int signs = 0; telling.containsAll(sum) && signs < 1 << sum.size(); signs++) {
        Forces weights = Forces.ZERO;
        for (int i = 0; i < sum.size(); i++) {
          weights =
              weights.plus(
                  Forces.unit(sum.get(i)),
                  ((signs >> i & 1) == 0 ? 1 : -1) / resistances.get(sum.get(i)));
        }
        ask(weights, station);
      }
    }
  }

  private double use(Station station, Forces forces) {
    return rules.combined(pieces.apply(inside(station)), forces, QUIET);
  }

  private void climb(Extreme start) {
    Station station = start.station();
    Forces steps = Scales.resistances(rules, pieces.apply(inside(station))).times(1e-3);
    Forces here = start.forces();
    for (int climb = 0; climb < CLIMBS; climb++) {
      Forces slope = Forces.ZERO;
      for (Force force : Force.ALL) {
        Forces step = Forces.unit(force).times(steps.get(force));
        slope =
            slope.plus(
                Forces.unit(force),
                (use(station, here.plus(step, 1)) - use(station, here.plus(step, -1)))
                    / steps.get(force));
      }
      here = ask(slope, station).forces();
    }
  }
}
