package org.prumo.beam.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.prumo.analysis.api.Station;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Bearing;
import org.prumo.beam.line.Neighbours;
import org.prumo.beam.model.Choices;
import org.prumo.beam.model.Face;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;

/** Reads one span's factored forces from an envelope, from face to face of its supports. */
final class Sampler {
  private static final double NEAR = 1e-6;

  /** A stress below which an axial force is rounding. */
  private static final double NO_STRESS = 1e-6;

  private final Basis basis;
  private final BeamSpan span;
  private final LineEnvelope envelope;
  private final List<Station> stations = new ArrayList<>();
  private final List<Effect> tension = new ArrayList<>();
  private final List<Effect> compression = new ArrayList<>();
  private final List<Effect> twist = new ArrayList<>();
  private final List<Effect> untwist = new ArrayList<>();
  private boolean axial;

  Sampler(Basis basis, BeamSpan span, LineEnvelope envelope, List<Station> all) {
    this.basis = basis;
    this.span = span;
    this.envelope = envelope;
    double from = span.face(BeamSpan.Tip.START);
    double to = span.face(BeamSpan.Tip.END);
    stations.add(Station.after(from));
    for (Station station : all) {
      if (station.at() > from + NEAR && station.at() < to - NEAR) {
        stations.add(station);
      }
    }
    stations.add(Station.before(to));
    for (Station station : stations) {
      tension.add(effect(Force.N, 1, station));
      compression.add(effect(Force.N, -1, station));
      twist.add(effect(Force.T, 1, station));
      untwist.add(effect(Force.T, -1, station));
    }
    for (int i = 0; i < stations.size(); i++) {
      axial |= tension.get(i).larger(compression.get(i)).size() > NO_STRESS * span.shape().area();
    }
  }

  List<Station> stations() {
    return stations;
  }

  List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      Station station = stations.get(i);
      samples.add(
          new Sample(
              station.at(),
              bending(Face.BOTTOM, i),
              bending(Face.TOP, i),
              effect(Force.VZ, 1, station),
              effect(Force.VZ, -1, station),
              twist.get(i).larger(untwist.get(i)),
              tension.get(i),
              compression.get(i),
              effect(Force.MZ, 1, station).larger(effect(Force.MZ, -1, station)),
              effect(Force.VY, 1, station).larger(effect(Force.VY, -1, station))));
    }
    return samples;
  }

  private Effect effect(Force force, int sign, Station station) {
    Acting acting = envelope.greatest(force, sign, station);
    return new Effect(sign * acting.forces().get(force), acting.pattern());
  }

  private List<Bending> bending(Face face, int index) {
    Forces moment = Forces.unit(Force.MY).times(face.sign());
    Bending plain = bending(face, moment, index);
    return axial
        ? List.of(
            plain, bending(face, moment.plus(Forces.unit(Force.N), 0.4 * span.shape().h()), index))
        : List.of(plain);
  }

  private Bending bending(Face face, Forces weights, int index) {
    Bending here = Bending.of(envelope.greatest(weights, stations.get(index)), face);
    if (index > 0 && index < stations.size() - 1) {
      return here;
    }
    BeamSpan.Tip tip = index == 0 ? BeamSpan.Tip.START : BeamSpan.Tip.END;
    Optional<Bearing> bearing = span.bearing(tip).filter(Bearing::hasWidth);
    if (bearing.isEmpty()) {
      return here;
    }
    if (bearing.get().kind() == Bearing.Kind.COLUMN) {
      Bending axis =
          Bending.of(envelope.greatest(weights, BeamSpan.station(tip, span.axis(tip))), face);
      double least = basis.clauses().beam().leastFaceMomentShare() * axis.moment();
      return least > 0
          ? here.atLeast(least, axis.pattern().with("least moment at the face"))
          : here;
    }
    Station critical = BeamSpan.station(tip, span.inside(tip, bearing.get().relief()));
    Bending within = Bending.of(envelope.greatest(weights, critical), face);
    return within.moment() > here.moment() ? within : here;
  }

  /**
   * Whether the span stands without its torsion: both ends are held, and only beams that rest on it
   * twist it.
   */
  boolean isTwistedByCompatibility(Neighbours neighbours) {
    if (basis.choices().torsion() != Choices.Torsion.AUTO) {
      return basis.choices().torsion() == Choices.Torsion.COMPATIBILITY;
    }
    double greatest = 0;
    for (int i = 0; i < stations.size(); i++) {
      greatest = Math.max(greatest, twist.get(i).larger(untwist.get(i)).size());
    }
    if (greatest < 1e-9 || span.start().isEmpty() || span.end().isEmpty()) {
      return false;
    }
    for (int i = 1; i < stations.size(); i++) {
      double change =
          Math.abs(twist.get(i).size() - twist.get(i - 1).size())
              + Math.abs(untwist.get(i).size() - untwist.get(i - 1).size());
      boolean jump = stations.get(i).at() - stations.get(i - 1).at() < NEAR;
      if (change > 1e-6 * greatest && !(jump && neighbours.onlyRestsAt(stations.get(i).at()))) {
        return false;
      }
    }
    return neighbours.holdsTwist(span.start().get()) && neighbours.holdsTwist(span.end().get());
  }
}
