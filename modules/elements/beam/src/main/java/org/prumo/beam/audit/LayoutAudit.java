package org.prumo.beam.audit;

import java.util.ArrayList;
import java.util.List;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Sample;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.forces.SpanTruss;
import org.prumo.beam.forces.WebNeeds;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Face;
import org.prumo.beam.model.Links;
import org.prumo.beam.steel.Placed;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.spi.DetailingRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;

/** Whether one span's bars fit, and are where the code wants them whatever the forces. */
final class LayoutAudit {
  private final Basis basis;
  private final SpanCage cage;
  private final SpanForces forces;
  private final WebNeeds needs;
  private final DetailingRules rules;
  private final Sheet sheet;

  LayoutAudit(Basis basis, SpanCage cage, SpanTruss truss, Sheet sheet) {
    this.basis = basis;
    this.cage = cage;
    this.sheet = sheet;
    forces = cage.forces();
    needs = new WebNeeds(basis, truss);
    rules = basis.clauses().detailing();
  }

  void check() {
    List<Double> ends = new ArrayList<>();
    for (Placed bars : cage.placed()) {
      for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
        ends.add(bars.at(tip) - 1e-4);
        ends.add(bars.at(tip) + 1e-4);
      }
    }
    double from = forces.checkedTo(BeamSpan.Tip.START);
    double to = forces.checkedTo(BeamSpan.Tip.END);
    ends.addAll(List.of(from, to));
    ends.removeIf(x -> x < from || x > to);
    fit(ends);
    List<Sample> places = new ArrayList<>(forces.samplesAnd(ends));
    places.removeIf(sample -> sample.x() < from || sample.x() > to);
    Face.CHORDS.forEach(face -> stretched(face, places));
    BeamSpan.Tip.BOTH.forEach(this::toSupport);
    laps();
  }

  /** What changes only where bars start or stop. */
  private void fit(List<Double> places) {
    Worst width =
        sheet
            .detailing("Bars fit", Topic.BAR_SPACING)
            .curedBy(
                "Move bars to another layer, use fewer and larger ones, or make the web wider.");
    Worst corners =
        sheet
            .detailing("Corner bars", Topic.LINK_SPACING)
            .curedBy("Run a top and a bottom bar along each leg of the links.");
    Worst most =
        sheet
            .detailing("Most steel", Topic.MOST_STEEL)
            .helpedBy(Finding.Remedy.SECTION, Face.BOTTOM)
            .curedBy("Make the section larger.");
    Worst depth =
        sheet
            .detailing("Layers fit", Topic.BAR_SPACING)
            .curedBy("Use fewer layers, or make the beam deeper.");
    for (double x : places) {
      for (Face face : Face.CHORDS) {
        List<Placed> standing = cage.standing(x, face);
        standing.stream()
            .mapToInt(bars -> bars.bars().layer())
            .distinct()
            .forEach(layer -> width.offer(x, calc -> layerWidth(standing, layer, calc)));
        int legs = cage.links(x).map(Links::legs).orElse(2);
        corners.offer(x, calc -> new Check.Comparison(legs, cage.count(x, face, 1), Unit.NONE));
        for (Placed bars : standing) {
          depth.offer(
              x,
              calc ->
                  new Check.Comparison(
                      bars.inset() + bars.bars().diameter() / 2, forces.shape().h() / 2, Unit.MM));
        }
      }
      double top = cage.area(x, Face.TOP);
      double bottom = cage.area(x, Face.BOTTOM);
      most.offer(
          x,
          calc ->
              basis
                  .clauses()
                  .bending()
                  .mostSteel(forces.shape(), Math.max(top, bottom), Math.min(top, bottom), calc));
    }
  }

  private Check.Comparison layerWidth(List<Placed> standing, int layer, Calculation calc) {
    List<BarRow> rows = new ArrayList<>();
    double largest = 0;
    for (Placed bars : standing) {
      if (bars.bars().layer() == layer) {
        rows.add(bars.bars().row());
        largest = Math.max(largest, bars.bars().diameter());
      }
    }
    if (calc.isRecording()) {
      calc.remark(
          "Layer "
              + layer
              + " holds "
              + BarRow.describe(rows)
              + ", which must fit inside the links.");
    }
    return new Check.Comparison(
        BarRow.width(rows, rules.gapAcross(basis.grades(), largest, calc)),
        Math.max(0, cage.innerWidth()),
        Unit.MM);
  }

  /** What holds wherever a face is in tension. */
  private void stretched(Face face, List<Sample> places) {
    Worst least =
        sheet
            .detailing("Least " + face.key() + " steel", Topic.LEAST_STEEL)
            .helpedBy(Finding.Remedy.PRESENT, face)
            .curedBy("Add bars here, or lengthen those that stop.");
    Worst spacing =
        sheet
            .detailing("Spacing of " + face.key() + " bars", Topic.CRACK_STEEL)
            .curedBy("Use more and thinner bars in the outer layer.");
    double toBars = cage.cage().cover() + cage.cage().link();
    double widest = basis.clauses().service().barSpacing(basis.grades(), toBars, Calculation.QUIET);
    double before = -1;
    for (Sample sample : places) {
      double x = sample.x();
      if (sample.moment(face) <= forces.negligibleMoment() || cage.area(x, face) == before) {
        continue;
      }
      double area = cage.area(x, face);
      before = area;
      least.offer(
          x,
          calc ->
              new Check.Comparison(needs.leastSteel(face, cage.d(x, face), calc), area, Unit.CM2));
      if (Double.isFinite(widest) && area > 0) {
        spacing.offer(
            x,
            calc ->
                new Check.Comparison(
                    cage.pitch(x, face),
                    basis.clauses().service().barSpacing(basis.grades(), toBars, calc),
                    Unit.MM));
      }
    }
  }

  private void toSupport(BeamSpan.Tip tip) {
    double share = needs.shareToSupport(tip);
    if (share == 0) {
      return;
    }
    double face = forces.span().face(tip);
    double inSpan = cage.area(forces.peak(Face.BOTTOM).x(), Face.BOTTOM);
    double carried =
        cage.standing(face, Face.BOTTOM).stream()
            .filter(bars -> enters(bars, tip, face))
            .mapToDouble(bars -> bars.bars().area())
            .sum();
    sheet
        .atSupport("Bottom steel", tip, Check.Kind.DETAILING, Topic.SUPPORT_STEEL)
        .helpedBy(Finding.Remedy.PRESENT, Face.BOTTOM)
        .curedBy("Carry more of the span's bottom bars into the support.")
        .offer(
            face,
            calc -> {
              calc.given("As,span", inSpan, Unit.CM2, "bottom bars in the span");
              calc.given("k", share, Unit.NONE, "the share that must reach this support");
              return new Check.Comparison(
                  calc.step("As,min", "k·As,span", share * inSpan, Unit.CM2, Clause.NONE),
                  carried,
                  Unit.CM2);
            });
  }

  /** Whether bars go far enough past a support's face, or are lapped or anchored there. */
  private boolean enters(Placed bars, BeamSpan.Tip tip, double face) {
    Placed.End end = bars.end(tip);
    double beyond = tip.inward() * (face - bars.at(tip));
    return beyond >= basis.clauses().anchorage().atInnerSupport(bars.bars().diameter()) - 1e-6
        || (end.held() && bars.share(face) > 0)
        || (end.overlap() > 0 && end.overlap() >= bars.bond().leastLap() - 1e-6);
  }

  /** Laps are in the bending checks, as far as their length goes. Here it is how many there are. */
  private void laps() {
    Worst worst = sheet.detailing("Bars lapped together", Topic.LAPS).curedBy("Stagger the laps.");
    for (Placed bars : cage.placed()) {
      double x = bars.bars().to() - bars.end().overlap() / 2;
      Face face = bars.bars().face();
      if (bars.end().overlap() == 0
          || x < forces.from()
          || x > forces.to()
          || forces.at(x).moment(face) <= forces.negligibleMoment()) {
        continue;
      }
      double lapped =
          cage.placed().stream()
              .filter(
                  other ->
                      other.bars().face() == face
                          && other.passes(x)
                          && other.end().overlap() > 0
                          && x >= other.bars().to() - other.end().overlap())
              .mapToDouble(other -> other.bars().area())
              .sum();
      int layers =
          cage.standing(x, face).stream().mapToInt(other -> other.bars().layer()).max().orElse(1);
      double share = Math.min(1, lapped / cage.area(x, face));
      worst.offer(
          x,
          calc ->
              new Check.Comparison(
                  share, basis.clauses().anchorage().mostLapped(layers), Unit.PERCENT));
    }
  }

  /** Checks the centroid of bars in several layers, and says whether every peak met the rule. */
  boolean centroid() {
    Worst worst = sheet.detailing("Bars' centroid", Topic.BAR_CENTROID);
    double limit = rules.centroidOffset(forces.shape().h(), Calculation.QUIET);
    boolean met = true;
    for (Face face : Face.CHORDS) {
      double x = forces.peak(face).x();
      List<Placed> standing = cage.standing(x, face);
      if (Double.isFinite(limit) && standing.stream().anyMatch(bars -> bars.bars().layer() > 1)) {
        double offset =
            forces.shape().h()
                - cage.d(x, face)
                - standing.stream().mapToDouble(Placed::inset).min().orElse(0);
        met &= offset <= limit;
        if (offset <= limit) {
          worst.offer(
              x,
              calc ->
                  new Check.Comparison(
                      offset, rules.centroidOffset(forces.shape().h(), calc), Unit.MM));
        }
      }
    }
    return met;
  }
}
