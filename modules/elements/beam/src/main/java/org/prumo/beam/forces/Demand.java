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
import org.prumo.solver.api.Force;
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
  private final Map<LimitState, Map<Integer, Bending>> serviceMoments =
      new EnumMap<>(LimitState.class);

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

  /** The line's ends at which other beams go on. */
  public List<Joint> joints() {
    Neighbours neighbours = new Neighbours(basis.line(), context);
    List<Joint> joints = new ArrayList<>();
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      boolean start = tip == BeamSpan.Tip.START;
      SpanForces last = start ? spans.get(0) : spans.get(spans.size() - 1);
      double x = start ? 0 : basis.line().chain().length();
      if (neighbours.onlyGoesOnAt(x)) {
        Station end = BeamSpan.station(tip, x);
        double moment =
            Math.max(
                ultimate.greatest(Force.MY, 1, end).forces().my(),
                -ultimate.greatest(Force.MY, -1, end).forces().my());
        boolean supported =
            last.span()
                .bearing(tip)
                .filter(bearing -> !bearing.junction().supports().isEmpty())
                .isPresent();
        joints.add(new Joint(x, moment > last.negligibleMoment(), supported));
      }
    }
    return joints;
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
    int index = span.before(x);
    double from = span.samples().get(index).x();
    if (x <= from || index == span.samples().size() - 1) {
      return inService(span, state, face, index);
    }
    double step = span.samples().get(index + 1).x() - from;
    return inService(span, state, face, index)
        .towards(inService(span, state, face, index + 1), (x - from) / step, step);
  }

  private synchronized Bending inService(SpanForces span, LimitState state, Face face, int index) {
    Map<Integer, Bending> known = serviceMoments.computeIfAbsent(state, key -> new HashMap<>());
    int place = face.sign() * (1 + index * spans.size() + span.span().index());
    Bending bending = known.get(place);
    if (bending == null) {
      Forces weights = new Forces(0.4 * span.shape().h(), 0, 0, 0, face.sign(), 0);
      bending = Bending.of(envelope(state).greatest(weights, station(span, face, index)), face);
      known.put(place, bending);
    }
    return bending;
  }

  /** A sample's station; for hogging at a support, the one where the moment is taken. */
  private static Station station(SpanForces span, Face face, int index) {
    BeamSpan.Tip tip = index == 0 ? BeamSpan.Tip.START : BeamSpan.Tip.END;
    Optional<Bearing> bearing = span.span().bearing(tip);
    return face == Face.TOP
            && (index == 0 || index == span.samples().size() - 1)
            && bearing.isPresent()
        ? BeamSpan.station(tip, span.span().inside(tip, bearing.get().relief()))
        : span.stations().get(index);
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
