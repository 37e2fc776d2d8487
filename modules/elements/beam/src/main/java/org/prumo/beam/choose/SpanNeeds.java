package org.prumo.beam.choose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Bending;
import org.prumo.beam.forces.Chord;
import org.prumo.beam.forces.Sample;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.forces.SpanTruss;
import org.prumo.beam.forces.WebNeeds;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Face;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.design.api.Calculation;

/** The bars that both faces of a span need, place by place, with the moments shifted. */
final class SpanNeeds {
  /** The share of the section beyond which more steel is of no use. */
  private static final double HOPELESS = 0.04;

  private final Basis basis;
  private final SpanTruss truss;
  private final SpanForces forces;
  private final double d;
  private final double[] places;
  private final double[][] anchored;
  private final double[][] growth;
  private final boolean[][] compressed;
  private final Margins margins;

  /** With the bars of both faces assumed at one inset. */
  SpanNeeds(Basis basis, SpanTruss truss, double inset, Margins margins) {
    this.basis = basis;
    this.truss = truss;
    this.margins = margins;
    forces = truss.forces();
    d = forces.shape().h() - inset;
    places = places();
    anchored = new double[2][places.length];
    growth = new double[2][places.length];
    compressed = new boolean[2][places.length];
    for (Face face : Face.CHORDS) {
      for (Chord chord : truss.chords(face)) {
        for (int i = 0; i < places.length; i++) {
          bending(face, chord, i);
        }
      }
    }
    ties();
    for (Face face : Face.CHORDS) {
      for (int i = 0; i < places.length; i++) {
        double floor = margins.floor(face, places[i], true);
        compressed[row(face)][i] |= floor > 0;
        anchored[row(face)][i] =
            Math.max(floor, anchored[row(face)][i] * margins.factor(face, places[i]));
      }
    }
  }

  private double[] places() {
    double from = forces.checkedTo(BeamSpan.Tip.START);
    double to = forces.checkedTo(BeamSpan.Tip.END);
    NavigableSet<Double> all = new TreeSet<>(List.of(from, to));
    forces.samples().forEach(sample -> all.add(sample.x()));
    Face.CHORDS.forEach(face -> all.addAll(truss.chords(face).get(0).shoulders()));
    return all.subSet(from, true, to, true).stream().mapToDouble(Double::doubleValue).toArray();
  }

  private void bending(Face face, Chord chord, int i) {
    Bending demand = chord.shifted(places[i]);
    double pull = chord.pull(demand);
    if (pull <= forces.negligibleMoment()) {
      return;
    }
    double most = HOPELESS * forces.shape().area();
    double area = pull / (truss.arm() * basis.tieStress());
    if (demand.moment() > 0) {
      double limit = basis.depthLimit(forces.span(), face, places[i], Calculation.QUIET);
      BendingRules.Needed needed =
          basis
              .clauses()
              .bending()
              .needed(
                  forces.shape().under(face.sign()),
                  basis.grades(),
                  d,
                  forces.shape().h() - d,
                  demand.moment(),
                  demand.axial(),
                  limit,
                  Calculation.QUIET);
      area = Double.isFinite(needed.tension()) ? needed.tension() : most;
      if (needed.compression() > 0 && Double.isFinite(needed.compression())) {
        raise(face.opposite(), i, Math.min(most / 2, needed.compression()));
        compressed[row(face.opposite())][i] |= needed.x() > 0;
      }
    }
    raise(face, i, Math.min(most, Math.max(area, 1e-7)));
    double arm = Math.max(0.75 * d, Math.min(d, pull / (area * basis.tieStress())));
    growth[row(face)][i] = Math.max(growth[row(face)][i], 1 / (2 * arm - d));
  }

  private void raise(Face face, int i, double area) {
    anchored[row(face)][i] = Math.max(anchored[row(face)][i], area);
  }

  /** The ties at end supports, and those of a deep span. */
  private void ties() {
    BeamSpan span = forces.span();
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      int i = tip == BeamSpan.Tip.START ? 0 : places.length - 1;
      if (!span.isCantilever() && basis.line().endBearing(span, tip).isPresent()) {
        double tie = truss.endTie(tip, Calculation.QUIET);
        raise(
            Face.BOTTOM,
            i,
            tie * truss.arm() > forces.negligibleMoment() ? tie / basis.tieStress() : 0);
      }
    }
    for (int i = 0; basis.isDeep(span) && i < places.length; i++) {
      raise(Face.BOTTOM, i, deepTie(forces.peak(Face.BOTTOM), Face.BOTTOM));
      raise(Face.TOP, i, deepTie(forces.at(places[i]), Face.TOP));
    }
  }

  private double deepTie(Sample sample, Face face) {
    return sample.moment(face) <= forces.negligibleMoment()
        ? 0
        : sample.bending(face).stream()
                .mapToDouble(bending -> basis.deepTie(forces.span(), bending, Calculation.QUIET))
                .max()
                .orElse(0)
            / basis.tieStress();
  }

  List<Need> of(Face face) {
    WebNeeds web = new WebNeeds(basis, truss);
    double least =
        Math.max(
            web.leastSteel(face, d, Calculation.QUIET),
            web.leastSteel(face, 0.96 * d, Calculation.QUIET));
    double peak = Math.max(least, Arrays.stream(anchored[row(face)]).max().orElse(0));
    List<Need> needs = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      double x = places[i];
      double present =
          Math.max(
              margins.floor(face, x, false),
              forces.at(x).moment(face) > forces.negligibleMoment() ? least : 0);
      int entering = 0;
      BeamSpan.Tip tip = i == 0 ? BeamSpan.Tip.START : BeamSpan.Tip.END;
      if (face == Face.BOTTOM
          && (i == 0 || i == places.length - 1)
          && web.shareToSupport(tip) > 0) {
        present = Math.max(present, 1.08 * web.shareToSupport(tip) * peak);
        entering = -tip.inward();
      }
      needs.add(new Need(x, anchored[row(face)][i], present, growth[row(face)][i], entering));
    }
    return needs;
  }

  private int nearest(double x) {
    int nearest = 0;
    for (int i = 1; i < places.length; i++) {
      nearest = Math.abs(places[i] - x) < Math.abs(places[nearest] - x) ? i : nearest;
    }
    return nearest;
  }

  /** The anchored area that a face was taken to need near a place. */
  double anchored(Face face, double x) {
    return anchored[row(face)][nearest(x)];
  }

  /** Whether a face's bars are counted on in compression near a place. */
  boolean isCompressed(Face face, double x) {
    int i = nearest(x);
    boolean[] own = compressed[row(face)];
    return own[i] || own[Math.max(0, i - 1)] || own[Math.min(own.length - 1, i + 1)];
  }

  private static int row(Face face) {
    return face == Face.TOP ? 1 : 0;
  }

  /** The nearest place at which needs are known. */
  double near(double x) {
    return places[nearest(x)];
  }
}
