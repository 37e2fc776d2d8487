package org.prumo.beam.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.prumo.analysis.api.Station;
import org.prumo.beam.forces.Acting;
import org.prumo.beam.forces.Demand;
import org.prumo.beam.forces.LineEnvelope;
import org.prumo.beam.forces.Pattern;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Bearing;
import org.prumo.beam.model.Face;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.api.Ageing;
import org.prumo.concrete.api.Deflected;
import org.prumo.concrete.api.Deflection;
import org.prumo.concrete.api.Elastic;
import org.prumo.concrete.api.Span;
import org.prumo.concrete.spi.DeflectionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.LimitState;
import org.prumo.model.api.Unit;
import org.prumo.solver.api.Force;

/**
 * One span, ready for its deflection to be integrated under the loadings that deflect it most. The
 * moments are those of the elastic analysis.
 */
public final class Sag {
  private static final double NEAR = 1e-6;

  private final Demand demand;
  private final SpanForces forces;
  private final List<Station> stations = new ArrayList<>();
  private final Span span;
  private final Optional<Sag> back;
  private final Map<LimitState, Pattern> patterns = new EnumMap<>(LimitState.class);

  /** For a cantilever, give the span that holds it back, if there is one. */
  Sag(Demand demand, SpanCage cage, Optional<Sag> back) {
    this.demand = demand;
    this.back = back;
    forces = cage.forces();
    BeamSpan own = forces.span();
    stations.add(Station.after(own.from()));
    for (Station station : demand.stations()) {
      if (station.at() > own.from() + NEAR && station.at() < own.to() - NEAR) {
        stations.add(station);
      }
    }
    stations.add(Station.before(own.to()));
    double from = forces.checkedTo(BeamSpan.Tip.START);
    double to = forces.checkedTo(BeamSpan.Tip.END);
    Span.Held root = own.start().isPresent() ? Span.Held.START : Span.Held.END;
    span =
        new Span(
            stations.stream().mapToDouble(Station::at).toArray(),
            stations.stream()
                .map(station -> cage.inService(Math.max(from, Math.min(to, station.at()))))
                .toList(),
            own.isCantilever() ? root : Span.Held.BOTH_ENDS);
  }

  public SpanForces forces() {
    return forces;
  }

  public Span span() {
    return span;
  }

  /** The loading of a limit state that deflects the span most. */
  public synchronized Pattern pattern(LimitState state) {
    return patterns.computeIfAbsent(state, this::worst);
  }

  private Pattern worst(LimitState state) {
    LineEnvelope envelope = demand.envelope(state);
    BeamSpan own = forces.span();
    BeamSpan.Tip root = own.nearer(own.middle());
    Station critical =
        own.isCantilever()
            ? BeamSpan.station(root, own.axis(root))
            : stations.get(nearest(own.middle()));
    Acting sagging = envelope.greatest(Force.MY, 1, critical);
    Acting hogging = envelope.greatest(Force.MY, -1, critical);
    boolean upward =
        own.isCantilever()
            ? sagging.forces().my() > -hogging.forces().my()
            : forces.peak(Face.BOTTOM).moment(Face.BOTTOM) <= 0;
    if (back.isPresent() && !upward) {
      Acting lifting =
          envelope.greatest(Force.MY, -1, Station.after(back.get().forces.span().middle()));
      if (lifting.pattern().at(critical).my() <= hogging.forces().my() * (1 - 1e-6)) {
        return lifting.pattern();
      }
    }
    return (own.isCantilever() == upward ? sagging : hogging).pattern();
  }

  private int nearest(double x) {
    int nearest = 0;
    for (int i = 1; i < stations.size(); i++) {
      nearest =
          Math.abs(stations.get(i).at() - x) < Math.abs(stations.get(nearest).at() - x)
              ? i
              : nearest;
    }
    return nearest;
  }

  /** A loading's moments at the span's stations. */
  public double[] moments(Pattern pattern) {
    return stations.stream().mapToDouble(station -> pattern.at(station).my()).toArray();
  }

  /** The deflection that one of the code's limits is about. */
  public Deflected deflected(DeflectionRules.Limit limit, Calculation calc) {
    DeflectionRules rules = demand.basis().clauses().deflection();
    Ageing ageing = demand.basis().office().ageing();
    return turned(
        rules.deflection(limit, span, state -> moments(pattern(state)), ageing, calc),
        other ->
            rules.deflection(
                limit,
                other.span,
                state -> other.moments(pattern(state)),
                ageing,
                Calculation.QUIET),
        pattern(limit.state()),
        calc);
  }

  /** The immediate deflection by one of the methods, under a share of a loading. */
  public Deflected immediate(Deflection method, Pattern pattern, double share) {
    Function<Sag, Deflected> alone =
        sag ->
            method.of(
                sag.span,
                Arrays.stream(sag.moments(pattern)).map(moment -> share * moment).toArray(),
                sag.elastic(),
                Calculation.QUIET);
    return turned(alone.apply(this), alone, pattern, Calculation.QUIET);
  }

  private Elastic elastic() {
    return demand
        .basis()
        .clauses()
        .concrete()
        .elastic(demand.basis().grades(), forces.shape(), Calculation.QUIET);
  }

  /**
   * A cantilever turns with its root: as the back span's end does over a plain support, and else as
   * the frame does, softened as much as the cantilever itself.
   */
  private Deflected turned(
      Deflected own, Function<Sag, Deflected> same, Pattern pattern, Calculation calc) {
    BeamSpan beam = forces.span();
    if (!beam.isCantilever()) {
      return own;
    }
    BeamSpan.Tip root = beam.nearer(beam.middle());
    Bearing bearing = beam.bearing(root).orElseThrow();
    double slope;
    if (back.isPresent() && !bearing.fixed() && bearing.kind() != Bearing.Kind.COLUMN) {
      Deflected behind = same.apply(back.get());
      slope = root == BeamSpan.Tip.START ? behind.endSlope() : behind.startSlope();
    } else {
      double elastic =
          Deflection.UNCRACKED.of(span, moments(pattern), elastic(), Calculation.QUIET).greatest();
      slope =
          demand.rootSlope(beam, pattern)
              * (Math.abs(elastic) < 1e-9 ? 1 : Math.abs(own.greatest() / elastic));
    }
    calc.given(
        "θ",
        root.inward() * slope,
        Unit.RADIAN,
        "the root's rotation, whose drop at the tip is added");
    return own.turned(slope);
  }

  /**
   * The station that a limit is about: the lowest of a cantilever that hangs, else the one that
   * moves most.
   */
  public int peak(Deflected shape, LimitState state) {
    BeamSpan beam = forces.span();
    BeamSpan.Tip root = beam.nearer(beam.middle());
    if (!beam.isCantilever()
        || pattern(state).at(BeamSpan.station(root, beam.axis(root))).my() > 0) {
      return shape.peak();
    }
    int lowest = 0;
    for (int i = 1; i < shape.down().length; i++) {
      lowest = shape.down()[i] > shape.down()[lowest] ? i : lowest;
    }
    return lowest;
  }

  /** The length that the code's limits are a share of. */
  public double limitingLength() {
    return forces.span().length()
        * (forces.span().isCantilever()
            ? demand.basis().clauses().deflection().cantileverFactor()
            : 1);
  }
}
