package org.prumo.beam.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
  private final List<Effect> tension;
  private final List<Effect> compression;
  private final List<Effect> twist;
  private final List<Effect> untwist;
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
    tension = along(Force.N, 1);
    compression = along(Force.N, -1);
    twist = along(Force.T, 1);
    untwist = along(Force.T, -1);
    for (int i = 0; i < stations.size(); i++) {
      axial |= tension.get(i).larger(compression.get(i)).size() > NO_STRESS * span.shape().area();
    }
  }

  List<Station> stations() {
    return stations;
  }

  List<Sample> samples() {
    List<Effect> left = along(Force.MZ, 1);
    List<Effect> right = along(Force.MZ, -1);
    List<Effect> leftShear = along(Force.VY, 1);
    List<Effect> rightShear = along(Force.VY, -1);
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
              left.get(i).larger(right.get(i)),
              leftShear.get(i).larger(rightShear.get(i))));
    }
    return samples;
  }

  /**
   * The greatest of a force at each station. Most beams have no load that changes these forces
   * between their joints, so a stretch that is the same at its ends and its third points is read
   * only there.
   */
  private List<Effect> along(Force force, int sign) {
    List<Effect> effects = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < stations.size(); last++) {
      if (last + 1 < stations.size()
          && stations.get(last + 1).at() - stations.get(last).at() > NEAR) {
        continue;
      }
      Effect start = effect(force, sign, stations.get(first));
      boolean level = last - first > 4;
      for (int third = 1; third <= 3 && level; third++) {
        Station probe = stations.get(first + (last - first) * third / 3);
        level = Math.abs(effect(force, sign, probe).size() - start.size()) < 1e-10;
      }
      effects.add(start);
      for (int i = first + 1; i <= last; i++) {
        effects.add(level ? start : effect(force, sign, stations.get(i)));
      }
      first = last + 1;
    }
    return effects;
  }

  private Effect effect(Force force, int sign, Station station) {
    Acting acting = envelope.greatest(force, sign, station);
    return new Effect(sign * acting.forces().get(force), acting.pattern());
  }

  private List<Bending> bending(Face face, int index) {
    Forces pull = new Forces(0.4 * span.shape().h(), 0, 0, 0, face.sign(), 0);
    Bending plain =
        bending(face, station -> envelope.greatest(Force.MY, face.sign(), station), index);
    return axial
        ? List.of(plain, bending(face, station -> envelope.greatest(pull, station), index))
        : List.of(plain);
  }

  private Bending bending(Face face, Function<Station, Acting> worst, int index) {
    Bending here = Bending.of(worst.apply(stations.get(index)), face);
    if (index > 0 && index < stations.size() - 1) {
      return here;
    }
    BeamSpan.Tip tip = index == 0 ? BeamSpan.Tip.START : BeamSpan.Tip.END;
    Optional<Bearing> bearing = span.bearing(tip).filter(Bearing::hasWidth);
    if (bearing.isEmpty()) {
      return here;
    }
    if (bearing.get().kind() == Bearing.Kind.COLUMN) {
      Bending axis = Bending.of(worst.apply(BeamSpan.station(tip, span.axis(tip))), face);
      double least = basis.clauses().beam().leastFaceMomentShare() * axis.moment();
      return least > 0
          ? here.atLeast(least, axis.pattern().with("least moment at the face"))
          : here;
    }
    Station critical = BeamSpan.station(tip, span.inside(tip, bearing.get().relief()));
    Bending within = Bending.of(worst.apply(critical), face);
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
