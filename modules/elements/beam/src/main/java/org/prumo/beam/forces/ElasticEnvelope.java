package org.prumo.beam.forces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.prumo.analysis.api.Station;
import org.prumo.beam.line.Chain;
import org.prumo.beam.line.Part;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.Envelope;
import org.prumo.design.api.Extreme;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.Situation;
import org.prumo.solver.api.Forces;

/** The envelopes of a chain's elements, as analysed, joined end to end. */
final class ElasticEnvelope implements LineEnvelope {
  private final Chain chain;
  private final Map<String, Envelope> envelopes = new HashMap<>();

  /** A situation of the analysis, seen from the line. */
  record Solved(Chain chain, Situation situation) implements Pattern {
    @Override
    public String name() {
      return situation.name();
    }

    @Override
    public Forces at(Station station) {
      return chain.forces(situation, station);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Solved solved && situation.equals(solved.situation);
    }

    @Override
    public int hashCode() {
      return situation.hashCode();
    }
  }

  ElasticEnvelope(Chain chain, DesignContext context, LimitState state) {
    this.chain = chain;
    chain
        .parts()
        .forEach(part -> envelopes.put(part.beam().id(), context.envelope(part.member(), state)));
  }

  @Override
  public List<Station> stations() {
    List<Station> stations = new ArrayList<>();
    for (Part part : chain.parts()) {
      envelope(part).stations().forEach(station -> stations.add(part.onLine(station)));
    }
    stations.sort(Comparator.comparingDouble(Station::at).thenComparing(Station::side));
    return stations;
  }

  @Override
  public Acting greatest(Forces weights, Station station) {
    Part part = chain.part(station);
    Extreme extreme = envelope(part).greatest(part.turned(weights), part.onElement(station));
    return new Acting(part.turned(extreme.forces()), new Solved(chain, extreme.situation()));
  }

  private Envelope envelope(Part part) {
    return Objects.requireNonNull(envelopes.get(part.beam().id()));
  }
}
