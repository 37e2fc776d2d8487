package org.prumo.beam.forces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.prumo.analysis.api.Station;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Carried;
import org.prumo.beam.line.Kink;
import org.prumo.beam.line.Neighbours;
import org.prumo.beam.model.Face;
import org.prumo.concrete.api.Shape;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Node;
import org.prumo.model.api.Unit;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;

/**
 * One span's factored forces, from face to face of its supports.
 *
 * @param shape with as much of a flange as works with the web
 * @param stations one for each sample
 * @param compatibility whether the span would stand without its torsion
 * @param hung the reactions of the beams that it carries
 */
public record SpanForces(
    BeamSpan span,
    Shape shape,
    List<Station> stations,
    List<Sample> samples,
    boolean compatibility,
    List<Hung> hung) {

  /** A carried beam, and its greatest factored reaction. */
  public record Hung(Carried beam, Effect reaction) {}

  static SpanForces of(
      Basis basis, BeamSpan span, LineEnvelope envelope, List<Station> all, Neighbours neighbours) {
    Sampler sampler = new Sampler(basis, span, envelope, all);
    List<Sample> samples =
        new LeastMoments(basis, span, sampler.stations(), sampler.samples()).raised(neighbours);
    List<Hung> hung = new ArrayList<>();
    for (Carried carried : basis.line().carried()) {
      if (basis.line().span(carried.at()).index() == span.index()) {
        hung.add(
            new Hung(carried, reaction(carried.at(), basis.line().chain().length(), envelope)));
      }
    }
    for (Kink kink : basis.line().chain().kinks()) {
      if (kink.isGentle()
          && kink.at() >= span.face(BeamSpan.Tip.START)
          && kink.at() < span.face(BeamSpan.Tip.END)) {
        hung.add(deviation(kink, span, envelope));
      }
    }
    return new SpanForces(
        span,
        effective(basis, span, samples),
        sampler.stations(),
        List.copyOf(samples),
        sampler.isTwistedByCompatibility(neighbours),
        hung);
  }

  /** The greatest drop of the shear at a place, among the loadings that govern there. */
  private static Effect reaction(double x, double length, LineEnvelope envelope) {
    Station before = Station.before(x);
    Station after = Station.after(x);
    return Stream.of(
            envelope.greatest(Force.VZ, 1, before),
            envelope.greatest(Force.VZ, -1, after),
            envelope.greatest(Force.MY, 1, after))
        .map(Acting::pattern)
        .map(
            pattern ->
                new Effect(
                    Math.max(
                        0,
                        (x <= Node.TOUCH ? 0 : pattern.at(before).vz())
                            - (x >= length - Node.TOUCH ? 0 : pattern.at(after).vz())),
                    pattern))
        .reduce(Effect::larger)
        .orElseThrow();
  }

  private static Shape effective(Basis basis, BeamSpan span, List<Sample> samples) {
    Shape whole = span.shape();
    if (!whole.isFlanged()) {
      return whole;
    }
    int sides = span.ell() ? 1 : 2;
    double overhang =
        basis
            .clauses()
            .beam()
            .flangeOverhang(
                (whole.bf() - whole.b()) / sides,
                whole.hf(),
                span.clearLength(),
                zeroMoments(span, samples),
                span.ell(),
                Calculation.QUIET);
    return Shape.tee(whole.b(), whole.h(), whole.b() + sides * overhang, whole.hf());
  }

  /** The length that sags in the loading that sags most; a cantilever's own length. */
  private static double zeroMoments(BeamSpan span, List<Sample> samples) {
    Bending peak =
        Collections.max(samples, Comparator.comparingDouble(sample -> sample.moment(Face.BOTTOM)))
            .bottom()
            .get(0);
    if (span.isCantilever() || peak.moment() <= 0) {
      return span.length();
    }
    List<Station> stations =
        Station.along(new double[] {span.from(), span.to()}, span.length() / 16);
    double length = 0;
    for (int i = 1; i < stations.size(); i++) {
      double from = peak.pattern().at(stations.get(i - 1)).my();
      double to = peak.pattern().at(stations.get(i)).my();
      if (Math.max(from, to) > 0) {
        double share = Math.min(from, to) >= 0 ? 1 : Math.max(from, to) / Math.abs(to - from);
        length += share * (stations.get(i).at() - stations.get(i - 1).at());
      }
    }
    return length;
  }

  public double from() {
    return samples.get(0).x();
  }

  public double to() {
    return samples.get(samples.size() - 1).x();
  }

  public Sample atFace(BeamSpan.Tip tip) {
    return samples.get(tip == BeamSpan.Tip.START ? 0 : samples.size() - 1);
  }

  /** The index of the last sample at or before a place, or of the first if there is none. */
  public int before(double x) {
    int low = 0;
    int high = samples.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (samples.get(middle).x() <= x) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** The forces at any place; at a jump, those after it. */
  public Sample at(double x) {
    int index = before(x);
    Sample sample = samples.get(index);
    return x <= sample.x() || index == samples.size() - 1
        ? sample
        : sample.towards(samples.get(index + 1), x);
  }

  /** The samples, with more at some other places within the span, in order. */
  public List<Sample> samplesAnd(List<Double> places) {
    List<Sample> all = new ArrayList<>(samples);
    for (double x : places) {
      if (x > from() && x < to() && x != samples.get(before(x)).x()) {
        all.add(at(x));
      }
    }
    all.sort(Comparator.comparingDouble(Sample::x));
    return all;
  }

  /** The sample where a measure is greatest. */
  public Sample peak(ToDoubleFunction<Sample> measure) {
    Sample peak = samples.get(0);
    for (Sample sample : samples) {
      if (measure.applyAsDouble(sample) > measure.applyAsDouble(peak)) {
        peak = sample;
      }
    }
    return peak;
  }

  /** Whether it is a cantilever with most of its load where bending is no longer checked. */
  public boolean isLoadedAtTip() {
    if (!span.isCantilever()) {
      return false;
    }
    BeamSpan.Tip root = span.nearer(span.middle());
    return at(checkedTo(root.other())).shear().size() > 0.75 * atFace(root).shear().size();
  }

  public Sample peak(Face face) {
    return peak(sample -> sample.moment(face));
  }

  /**
   * Where bending is checked up to, towards one end. At a free end that is a depth short of it, or
   * half of a short cantilever: there the bars are only being anchored.
   */
  public double checkedTo(BeamSpan.Tip tip) {
    return span.face(tip)
        + (span.bearing(tip).isPresent()
            ? 0
            : tip.inward() * Math.min(0.9 * shape.h(), span.clearLength() / 2));
  }

  /**
   * A moment for which no bar is asked: it stresses the plain web by about a hundredth of its
   * tensile strength, or by a tenth in a stub that is too short to anchor a bar in.
   */
  public double negligibleMoment() {
    double stress = span.isStub() ? 0.2 : 0.03;
    return stress * shape.b() * shape.h() * shape.h() / 6;
  }

  /**
   * The force with which bars that turn an inner corner would burst out of it, which links must
   * hold like a load.
   */
  private static Hung deviation(Kink kink, BeamSpan span, LineEnvelope envelope) {
    double arm = 0.75 * span.shape().h();
    Forces chord = new Forces(0.5, 0, 0, 0, kink.inner().sign() / arm, 0);
    Acting worst = envelope.greatest(chord, Station.after(kink.at()));
    double force = 2 * Math.sin(Math.abs(kink.turn()) / 2) * Math.max(0, worst.forces().dot(chord));
    Carried corner =
        new Carried(
            "the kink at " + Unit.M.format(kink.at()),
            kink.at(),
            span.shape().b(),
            Double.POSITIVE_INFINITY);
    return new Hung(corner, new Effect(force, worst.pattern()));
  }
}
