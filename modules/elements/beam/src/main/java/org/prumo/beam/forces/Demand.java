package org.prumo.beam.forces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prumo.analysis.api.Station;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Bearing;
import org.prumo.beam.line.Chain;
import org.prumo.beam.line.Neighbours;
import org.prumo.beam.model.Face;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.LimitState;
import org.prumo.solver.api.Forces;

/**
 * What a line of beams must carry, in every limit state. Service forces are read when asked for.
 */
public final class Demand {
  private final Basis basis;
  private final DesignContext context;
  private final LineEnvelope ultimate;
  private final List<Station> stations;
  private final List<SpanForces> spans = new ArrayList<>();
  private final Map<LimitState, LineEnvelope> service = new EnumMap<>(LimitState.class);
  private final Map<Key, List<Bending>> serviceMoments = new HashMap<>();

  private record Key(int span, LimitState state, Face face) {}

  public Demand(Basis basis, DesignContext context) {
    this.basis = basis;
    this.context = context;
    LineEnvelope elastic = new ElasticEnvelope(basis.line().chain(), context, LimitState.ULTIMATE);
    ultimate = basis.choices().redistribution() > 0 ? new Redistributed(basis, elastic) : elastic;
    stations = ultimate.stations();
    Neighbours neighbours = new Neighbours(basis.line(), context);
    for (BeamSpan span : basis.line().spans()) {
      spans.add(SpanForces.of(basis, span, ultimate, stations, neighbours));
    }
  }

  public Basis basis() {
    return basis;
  }

  public List<SpanForces> spans() {
    return Collections.unmodifiableList(spans);
  }

  /** The factored envelope, after any redistribution. */
  public LineEnvelope ultimate() {
    return ultimate;
  }

  /** The stations of the factored envelope. */
  public List<Station> stations() {
    return stations;
  }

  /** The elastic envelope of a limit state of service. */
  public synchronized LineEnvelope envelope(LimitState state) {
    return service.computeIfAbsent(
        state, key -> new ElasticEnvelope(basis.line().chain(), context, key));
  }

  /** The greatest moment in service that stretches a face, at any place of a span. */
  public Bending inService(SpanForces span, LimitState state, Face face, double x) {
    List<Bending> moments = inService(span, state, face);
    int index = span.before(x);
    double from = span.samples().get(index).x();
    if (x <= from || index == moments.size() - 1) {
      return moments.get(index);
    }
    double step = span.samples().get(index + 1).x() - from;
    return moments.get(index).towards(moments.get(index + 1), (x - from) / step, step);
  }

  private synchronized List<Bending> inService(SpanForces span, LimitState state, Face face) {
    return serviceMoments.computeIfAbsent(
        new Key(span.span().index(), state, face), key -> read(span, state, face));
  }

  private List<Bending> read(SpanForces span, LimitState state, Face face) {
    Forces weights = new Forces(0.4 * span.shape().h(), 0, 0, 0, face.sign(), 0);
    List<Station> places = new ArrayList<>(span.stations());
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      Optional<Bearing> bearing = span.span().bearing(tip);
      if (face == Face.TOP && bearing.isPresent()) {
        places.set(
            tip == BeamSpan.Tip.START ? 0 : places.size() - 1,
            BeamSpan.station(tip, span.span().inside(tip, bearing.get().relief())));
      }
    }
    LineEnvelope envelope = envelope(state);
    return places.stream()
        .map(station -> Bending.of(envelope.greatest(weights, station), face))
        .toList();
  }

  /**
   * How far the elastic analysis turns a cantilever's root, as the growth of its drop along the
   * line.
   */
  public double rootSlope(BeamSpan span, Pattern pattern) {
    if (!(pattern instanceof ElasticEnvelope.Solved solved)) {
      throw new IllegalArgumentException("Only a loading in service has displacements");
    }
    BeamSpan.Tip root = span.nearer(span.middle());
    double at = span.axis(root);
    double step = root.inward() * span.length() / 500;
    Chain chain = basis.line().chain();
    return (chain.drop(solved.situation(), at + 2 * step)
            - chain.drop(solved.situation(), at + step))
        / step;
  }
}
