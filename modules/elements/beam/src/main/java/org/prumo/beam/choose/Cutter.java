package org.prumo.beam.choose;

import java.util.List;
import java.util.Optional;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Run;
import org.prumo.beam.model.Bars;
import org.prumo.beam.model.Face;
import org.prumo.beam.steel.Bond;
import org.prumo.beam.steel.Grip;
import org.prumo.concrete.api.BarRow;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Node;

/** Cuts bars of one size, at one level of a run, to the length that some needs ask for. */
final class Cutter {
  /** What lengths are rounded to. */
  static final double STEP = 0.05;

  /** A bar that would stop this near an end support goes on into it. */
  private static final double NEARLY = 0.2;

  private final Basis basis;
  private final Run run;
  private final Face face;
  private final int layer;
  private final double cover;
  private final double inset;
  private final Bond bond;
  private final Grip cutOff;
  private final double longestLeg;
  private final Grip bestAtStart;
  private final Grip bestAtEnd;
  private final double firstPlace;
  private final double lastPlace;

  Cutter(
      Basis basis,
      Run run,
      Face face,
      int layer,
      double diameter,
      double cover,
      double link,
      double inset) {
    this.basis = basis;
    this.run = run;
    this.face = face;
    this.layer = layer;
    this.cover = cover;
    this.inset = inset;
    double gap = basis.clauses().detailing().gapAcross(basis.grades(), diameter, Calculation.QUIET);
    bond =
        new Bond(
            basis,
            diameter,
            cover + link,
            gap,
            run.h(),
            face == Face.TOP ? run.h() - inset : inset);
    cutOff = bond.cutOff();
    longestLeg = Math.max(hook(), Math.floor((run.h() - cover - inset - 0.01) / STEP) * STEP);
    firstPlace = Math.ceil(run.limit(BeamSpan.Tip.START, cover) * 1000 - 1e-6) / 1000;
    lastPlace = Math.floor(run.limit(BeamSpan.Tip.END, cover) * 1000 + 1e-6) / 1000;
    bestAtStart = grip(BeamSpan.Tip.START, longestLeg);
    bestAtEnd = grip(BeamSpan.Tip.END, longestLeg);
  }

  private Grip best(BeamSpan.Tip tip) {
    return tip == BeamSpan.Tip.START ? bestAtStart : bestAtEnd;
  }

  Bond bond() {
    return bond;
  }

  double inset() {
    return inset;
  }

  private double hook() {
    return Math.ceil(bond.hook() * 100 - 1e-6) / 100;
  }

  /** The last place, in whole millimetres, that bars may reach. */
  private double limit(BeamSpan.Tip tip) {
    return tip == BeamSpan.Tip.START ? firstPlace : lastPlace;
  }

  private Grip grip(BeamSpan.Tip tip, double leg) {
    Run.Stop stop = run.stop(tip);
    return bond.atStop(
        stop, face, leg, stop.open() ? 1 : tip.inward() * (stop.face() - limit(tip)));
  }

  /** The most of their strength that these bars can have at a place, as the run's ends allow. */
  double attainable(double x) {
    return Math.min(attainable(BeamSpan.Tip.START, x), attainable(BeamSpan.Tip.END, x));
  }

  private double attainable(BeamSpan.Tip tip, double x) {
    return run.stop(tip).open() ? 1 : best(tip).share(tip.inward() * (x - limit(tip)));
  }

  private record End(double at, double leg, Optional<Grip> grip) {
    double share(BeamSpan.Tip tip, double x) {
      double embedded = tip.inward() * (x - at);
      return grip.isPresent() ? grip.get().share(embedded) : 1;
    }
  }

  /**
   * Bars that give all they can to the needs from one index to another, which they then lessen.
   *
   * @param whole whether they run from end to end, whatever the needs
   */
  Bars cut(int count, List<Need> needs, int first, int last, boolean whole) {
    double area = count * BarRow.area(bond.bar().diameter());
    End start = end(BeamSpan.Tip.START, needs, first, last, area, whole);
    End end = end(BeamSpan.Tip.END, needs, first, last, area, whole);
    for (int i = 0; i < needs.size(); i++) {
      Need need = needs.get(i);
      if (need.x() >= start.at() - Node.TOUCH && need.x() <= end.at() + Node.TOUCH) {
        double share =
            Math.min(
                start.share(BeamSpan.Tip.START, need.x()), end.share(BeamSpan.Tip.END, need.x()));
        boolean there = need.entering() == 0 || (i >= first && i <= last);
        needs.set(
            i, need.with(need.anchored() - share * area, need.present() - (there ? area : 0)));
      }
    }
    return new Bars(
        face, layer, count, bond.bar().diameter(), start.at(), end.at(), start.leg(), end.leg());
  }

  private End end(
      BeamSpan.Tip tip, List<Need> needs, int first, int last, double area, boolean whole) {
    int way = tip.inward();
    double reach = Double.POSITIVE_INFINITY;
    for (int i = first; i <= last; i++) {
      reach = Math.min(reach, reach(needs, i, way, area));
    }
    BeamSpan span = basis.line().span(way * reach);
    double origin = span.axis(span.nearer(way * reach));
    double at =
        Math.rint(1000 * (origin + way * STEP * Math.floor((reach - way * origin) / STEP - 0.7)))
            / 1000;
    Run.Stop stop = run.stop(tip);
    if (!whole
        && way * (at - (stop.supported() ? stop.face() : stop.concrete()))
            > Math.max(NEARLY, cover)) {
      return new End(at, 0, Optional.of(cutOff));
    }
    if (stop.open()) {
      return new End(limit(tip), 0, Optional.empty());
    }
    double leg = whole && face == Face.TOP ? hook() : 0;
    while (leg < longestLeg && !suffices(grip(tip, leg), tip, needs, first, last, area)) {
      leg = leg == 0 ? hook() : Math.min(longestLeg, STEP * Math.floor(leg / STEP + 2.01));
    }
    return new End(limit(tip), leg, Optional.of(grip(tip, leg)));
  }

  /** How far outward a straight bar must go for one need, measured inward along the line. */
  private double reach(List<Need> needs, int i, int way, double area) {
    Need need = needs.get(i);
    Need outer = i - way >= 0 && i - way < needs.size() ? needs.get(i - way) : need;
    double reach = Double.POSITIVE_INFINITY;
    if (need.anchored() > 1e-9) {
      reach = way * need.x() - cutOff.embedment(Math.min(1, need.anchored() / area));
      for (double level : new double[] {0, area}) {
        if (need.anchored() > level && outer.anchored() < level + 1e-9) {
          double crossing =
              need.x()
                  + (outer.x() - need.x())
                      * Math.min(
                          1, (need.anchored() - level) / (need.anchored() - outer.anchored()));
          reach = Math.min(reach, way * crossing - cutOff.embedment(level / area));
        }
      }
    }
    if (need.present() > 1e-9) {
      double beyond =
          need.entering() == -way
              ? basis.clauses().anchorage().atInnerSupport(bond.bar().diameter())
              : 0;
      reach = Math.min(reach, Math.min(way * outer.x(), way * need.x() - beyond));
    }
    return reach;
  }

  private boolean suffices(
      Grip grip, BeamSpan.Tip tip, List<Need> needs, int first, int last, double area) {
    for (int i = first; i <= last; i++) {
      Need need = needs.get(i);
      double wanted =
          Math.max(
              1.03 * need.anchored() / area,
              need.entering() != 0 && need.present() > 1e-9 ? 1e-3 : 0);
      if (grip.share(tip.inward() * (need.x() - limit(tip)))
          < Math.min(wanted, attainable(tip, need.x())) - 1e-9) {
        return false;
      }
    }
    return true;
  }

  /**
   * The embedment that anchors a share of these bars' strength in a support that is wide enough.
   */
  double embedment(BeamSpan.Tip tip, double share) {
    return best(tip).embedment(share);
  }

  /** The shortest leg that anchors a share of their strength with an embedment. */
  double leg(BeamSpan.Tip tip, double share, double embedded) {
    double leg = 0;
    while (leg < longestLeg
        && bond.atStop(run.stop(tip), face, leg, embedded).share(embedded)
            < Math.max(share, 1e-3)) {
      leg = leg == 0 ? hook() : Math.min(longestLeg, STEP * Math.floor(leg / STEP + 2.01));
    }
    return leg;
  }
}
