package org.prumo.beam.forces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.prumo.analysis.api.Station;
import org.prumo.beam.line.Chain;
import org.prumo.beam.line.Part;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.Envelope;
import org.prumo.design.api.Extreme;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.Situation;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;

/** The envelopes of a chain's elements, as analysed, joined end to end. */
final class ElasticEnvelope implements LineEnvelope {
  private final Chain chain;
  private final Map<String, Envelope> envelopes = new HashMap<>();

  /**
   * One for each distinct situation, since a line keeps thousands of results and few situations.
   */
  private final Map<Situation, Pattern> patterns = new HashMap<>();

  private final List<Map<Station, Acting>> plain =
      List.of(new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());

  /** A situation of the analysis, seen from the line. */
  static final class Solved implements Pattern {
    private final Chain chain;
    private final Situation situation;
    private @Nullable String name;

    Solved(Chain chain, Situation situation) {
      this.chain = chain;
      this.situation = situation;
    }

    Situation situation() {
      return situation;
    }

    @Override
    public synchronized String name() {
      if (name == null) {
        name = situation.name();
      }
      return name;
    }

    @Override
    public Forces at(Station station) {
      return chain.forces(situation, station);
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
  public synchronized Acting greatest(Forces weights, Station station) {
    Part part = chain.part(station);
    Extreme extreme = envelope(part).greatest(part.turned(weights), part.onElement(station));
    Pattern pattern =
        patterns.computeIfAbsent(extreme.situation(), situation -> new Solved(chain, situation));
    return new Acting(part.turned(extreme.forces()), pattern);
  }

  /** The moment and the shear at the stations are asked for again and again. */
  @Override
  public synchronized Acting greatest(Force force, int sign, Station station) {
    Forces weights = Forces.unit(force).times(sign);
    if (force != Force.MY && force != Force.VZ) {
      return greatest(weights, station);
    }
    int kind = (force == Force.MY ? 0 : 2) + (sign > 0 ? 0 : 1);
    return plain.get(kind).computeIfAbsent(station, unknown -> greatest(weights, station));
  }

  private Envelope envelope(Part part) {
    return Objects.requireNonNull(envelopes.get(part.beam().id()));
  }
}
