package org.prumo.beam.forces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.prumo.analysis.api.Station;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Bearing;
import org.prumo.beam.line.Neighbours;
import org.prumo.beam.model.Face;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.design.api.Calculation;

/** Raises a span's forces where the analysis alone may not be trusted. */
final class LeastMoments {
  /** The share of the span along which a least fixity dies away. */
  private static final double FIXITY_REACH = 0.2;

  private final Basis basis;
  private final BeamSpan span;
  private final List<Station> stations;
  private final List<Sample> samples;
  private final Bending peak;

  LeastMoments(Basis basis, BeamSpan span, List<Station> stations, List<Sample> samples) {
    this.basis = basis;
    this.span = span;
    this.stations = stations;
    this.samples = new ArrayList<>(samples);
    peak =
        Collections.max(samples, Comparator.comparingDouble(sample -> sample.moment(Face.BOTTOM)))
            .bottom()
            .get(0);
  }

  List<Sample> raised(Neighbours neighbours) {
    if (span.start().isEmpty() || span.end().isEmpty()) {
      return samples;
    }
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      if (basis.line().mayTurnAt(span, tip)) {
        release(tip);
        if (!canHook(tip) && neighbours.standsWithoutFixity(span.bearing(tip).orElseThrow())) {
          hinge(tip);
        }
      }
    }
    if (peak.moment() > 0) {
      fixInnerSupports();
      for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
        if (basis.choices().monolithic() && basis.line().endBearing(span, tip).isPresent()) {
          fixEnd(tip, neighbours.columnShare(span, tip));
        }
      }
    }
    return samples;
  }

  /**
   * A beam that cracks in torsion lets go of the end that rests on it, and the span takes that
   * moment.
   */
  private void release(BeamSpan.Tip tip) {
    Station end = BeamSpan.station(tip, span.axis(tip));
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      double share = 1 - Math.abs(sample.x() - span.axis(tip)) / span.length();
      Effect far = tip == BeamSpan.Tip.START ? sample.shearDown() : sample.shearUp();
      Effect more =
          new Effect(far.size() + hogging(far.pattern(), end) / span.length(), far.pattern());
      Sample released =
          sample.with(
              Face.BOTTOM, bending -> bending.plus(share * hogging(bending.pattern(), end)));
      samples.set(
          i,
          tip == BeamSpan.Tip.START
              ? released.withShear(sample.shearUp(), more)
              : released.withShear(more, sample.shearDown()));
    }
  }

  /**
   * Whether the support at an end is wide enough for the office's thinnest top bar to hold in it.
   */
  private boolean canHook(BeamSpan.Tip tip) {
    Bearing bearing = span.bearing(tip).orElseThrow();
    double size = basis.office().barSizes().get(0);
    double cover = basis.cover(basis.office().linkSizes().get(0), size);
    double gap = basis.clauses().detailing().gapAcross(basis.grades(), size, Calculation.QUIET);
    double beside = Math.max(0, bearing.breadth() - span.shape().b()) / 2;
    AnchorageRules rules = basis.clauses().anchorage();
    AnchorageRules.Bar bar =
        new AnchorageRules.Bar(basis.grades(), size, false, cover + beside, gap);
    return !bearing.hasWidth()
        || !Double.isNaN(rules.anchoringMandrel(bar, Calculation.QUIET))
        || rules.length(bar, AnchorageRules.End.HOOKED, 0, Calculation.QUIET)
            <= bearing.width() - cover;
  }

  /** Takes away the hogging at an end, which the span has been given already. */
  private void hinge(BeamSpan.Tip tip) {
    Station end = BeamSpan.station(tip, span.axis(tip));
    for (int i = 0; i < samples.size(); i++) {
      double share = 1 - Math.abs(samples.get(i).x() - span.axis(tip)) / span.length();
      double free = i == (tip == BeamSpan.Tip.START ? 0 : samples.size() - 1) ? 1 : share;
      samples.set(
          i,
          samples
              .get(i)
              .with(Face.TOP, bending -> bending.plus(-free * hogging(bending.pattern(), end))));
    }
  }

  private static double hogging(Pattern pattern, Station station) {
    return Math.max(0, -pattern.at(station).my());
  }

  private void fixEnd(BeamSpan.Tip tip, double columnShare) {
    double spanMoment =
        samples.stream().mapToDouble(sample -> sample.moment(Face.BOTTOM)).max().orElse(0);
    double fixedEnd = columnShare > 0 ? Math.max(0, fixedEnd(tip)) : 0;
    double least =
        basis.clauses().beam().endFixity(spanMoment, fixedEnd, columnShare, Calculation.QUIET);
    Pattern rule = peak.pattern().with("least fixity at " + span.bearing(tip).orElseThrow().name());
    for (int i = 0; i < samples.size(); i++) {
      double share =
          1 - Math.abs(samples.get(i).x() - span.face(tip)) / (FIXITY_REACH * span.length());
      if (least > 0 && share > 0) {
        samples.set(
            i, samples.get(i).with(Face.TOP, bending -> bending.atLeast(share * least, rule)));
      }
    }
  }

  /** The span's moments with its plain inner supports fixed, where the code asks for them. */
  private void fixInnerSupports() {
    boolean start = isPlainInner(BeamSpan.Tip.START);
    boolean end = isPlainInner(BeamSpan.Tip.END);
    if (!basis.clauses().beam().spanMomentAtLeastFixed() || !(start || end)) {
      return;
    }
    double fixedStart = fixedEnd(BeamSpan.Tip.START);
    double fixedEnd = fixedEnd(BeamSpan.Tip.END);
    double atStart = start ? fixedStart : -endMoment(BeamSpan.Tip.START);
    double atEnd = end ? fixedEnd : -endMoment(BeamSpan.Tip.END);
    double first = atStart + (fixedEnd - atEnd) / 2;
    double last = atEnd + (fixedStart - atStart) / 2;
    Pattern rule = peak.pattern().with("inner supports fixed");
    for (int i = 0; i < samples.size(); i++) {
      double share = (samples.get(i).x() - span.from()) / span.length();
      double least =
          free(stations.get(i))
              - (start ? first : atStart) * (1 - share)
              - (end ? last : atEnd) * share;
      if (least > 0) {
        samples.set(i, samples.get(i).with(Face.BOTTOM, bending -> bending.atLeast(least, rule)));
      }
    }
  }

  private boolean isPlainInner(BeamSpan.Tip tip) {
    return basis.line().beyond(span, tip).filter(next -> !next.isCantilever()).isPresent()
        && span.bearing(tip).orElseThrow().kind() != Bearing.Kind.COLUMN;
  }

  /**
   * The hogging moment at one end with both ends fixed, under the loading that sags the span most.
   */
  private double fixedEnd(BeamSpan.Tip tip) {
    List<Station> all = new ArrayList<>(stations);
    all.add(0, Station.after(span.from()));
    all.add(Station.before(span.to()));
    double sum = 0;
    for (int i = 1; i < all.size(); i++) {
      Station from = all.get(i - 1);
      Station to = all.get(i);
      Station middle = Station.after((from.at() + to.at()) / 2);
      sum +=
          (to.at() - from.at())
              / 6
              * (weighted(from, tip) + 4 * weighted(middle, tip) + weighted(to, tip));
    }
    return 2 * sum / (span.length() * span.length());
  }

  private double weighted(Station station, BeamSpan.Tip tip) {
    return free(station) * (2 * span.length() - 3 * Math.abs(station.at() - span.axis(tip)));
  }

  /** The moment that the same loading would give on simple supports. */
  private double free(Station station) {
    double share = (station.at() - span.from()) / span.length();
    return peak.pattern().at(station).my()
        - endMoment(BeamSpan.Tip.START) * (1 - share)
        - endMoment(BeamSpan.Tip.END) * share;
  }

  private double endMoment(BeamSpan.Tip tip) {
    return peak.pattern().at(BeamSpan.station(tip, span.axis(tip))).my();
  }
}
