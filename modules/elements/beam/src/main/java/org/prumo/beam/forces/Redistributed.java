package org.prumo.beam.forces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.prumo.analysis.api.Station;
import org.prumo.beam.line.BeamSpan;
import org.prumo.model.api.Node;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Side;

/**
 * An envelope whose hogging peaks are cut down. Each loading that governs anywhere gets the linear
 * moments that bring its supports down to the reduced peaks, so each stays in equilibrium.
 */
final class Redistributed implements LineEnvelope {
  private static final int PARTS = 64;

  private final Basis basis;
  private final List<Station> stations;
  private final List<Pattern> patterns = new ArrayList<>();

  Redistributed(Basis basis, LineEnvelope elastic) {
    this.basis = basis;
    List<Station> all = new ArrayList<>(elastic.stations());
    Set<Pattern> governing = new LinkedHashSet<>();
    for (Station station : all) {
      for (Force force : Force.ALL) {
        governing.add(elastic.greatest(force, 1, station).pattern());
        governing.add(elastic.greatest(force, -1, station).pattern());
      }
    }
    governing.forEach(pattern -> patterns.add(new Relieved(pattern, reliefs(pattern, elastic))));
    for (BeamSpan span : basis.line().spans()) {
      List<Station> within =
          Station.along(new double[] {span.from(), span.to()}, span.length() / PARTS);
      Station peak =
          Station.highest(within, station -> greatest(Force.MY, 1, station).forces().my());
      if (all.stream().noneMatch(known -> Math.abs(known.at() - peak.at()) < Node.TOUCH)) {
        all.add(peak);
      }
    }
    all.sort(Comparator.comparingDouble(Station::at).thenComparing(Station::side));
    stations = List.copyOf(all);
  }

  /** The sagging moment that a loading gets at each end of a span, in order along the line. */
  private double[] reliefs(Pattern pattern, LineEnvelope elastic) {
    List<BeamSpan> spans = basis.line().spans();
    double share = basis.choices().redistribution();
    double[] reliefs = new double[spans.size() + 1];
    for (int i = 0; i < reliefs.length; i++) {
      BeamSpan span = spans.get(Math.min(i, spans.size() - 1));
      BeamSpan.Tip tip = i < spans.size() ? BeamSpan.Tip.START : BeamSpan.Tip.END;
      if (!basis.redistributes(span, tip)) {
        continue;
      }
      double excess = 0;
      double allowed = Double.POSITIVE_INFINITY;
      for (Station side : List.of(Station.before(span.axis(tip)), Station.after(span.axis(tip)))) {
        double hogging = -pattern.at(side).my();
        double peak = -elastic.greatest(Force.MY, -1, side).forces().my();
        excess = Math.max(excess, hogging - (1 - share) * peak);
        allowed = Math.min(allowed, share * hogging);
      }
      reliefs[i] = Math.max(0, Math.min(excess, allowed));
    }
    return reliefs;
  }

  @Override
  public List<Station> stations() {
    return stations;
  }

  @Override
  public Acting greatest(Forces weights, Station station) {
    return patterns.stream()
        .map(pattern -> new Acting(pattern.at(station), pattern))
        .max(Comparator.comparingDouble(acting -> acting.forces().dot(weights)))
        .orElseThrow();
  }

  private final class Relieved implements Pattern {
    private final Pattern elastic;
    private final double[] reliefs;
    private final Map<Station, Forces> known = new HashMap<>();

    Relieved(Pattern elastic, double[] reliefs) {
      this.elastic = elastic;
      this.reliefs = reliefs;
    }

    @Override
    public String name() {
      return elastic.name() + "; redistributed";
    }

    @Override
    public synchronized Forces at(Station station) {
      return known.computeIfAbsent(station, this::relieve);
    }

    private Forces relieve(Station station) {
      BeamSpan span =
          basis.line().span(station.at() + (station.side() == Side.AFTER ? 1e-7 : -1e-7));
      double slope = (reliefs[span.index() + 1] - reliefs[span.index()]) / span.length();
      double moment = reliefs[span.index()] + slope * (station.at() - span.from());
      return elastic.at(station).plus(new Forces(0, 0, slope, 0, moment, 0), 1);
    }
  }
}
