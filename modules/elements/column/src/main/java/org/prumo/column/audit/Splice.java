package org.prumo.column.audit;

import java.util.Optional;
import org.prumo.column.model.Cage;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.concrete.spi.ColumnDetailingRules;
import org.prumo.design.api.Calculation;

/**
 * How a lift's bars meet those below, at its foot.
 *
 * @param below the steel that comes up into the lap
 * @param starters whether that is separate bars like its own, since those below do not suit
 * @param stressRatio the share of the bars' strength that is needed
 */
public record Splice(
    Fitted own, Fitted below, boolean starters, boolean inTension, double stressRatio) {
  private static final double STEP = 0.05;
  private static final double LEAST_RATIO = 0.5;

  /** The utilisation is the lift's own, under axial force and bending. */
  public static Splice of(
      Demand demand, Fitted fitted, double utilisation, Optional<Audited> under) {
    Optional<Audited> carried = under.filter(lower -> carriesOn(lower.fitted(), fitted));
    double used = Math.max(utilisation, carried.map(Audited::utilisation).orElse(0.0));
    return new Splice(
        fitted,
        carried.map(Audited::fitted).orElse(fitted),
        carried.isEmpty(),
        demand.isCrackedAtFoot()
            || demand.aboutY().bowsAtItsEnds()
            || demand.aboutZ().bowsAtItsEnds(),
        used < 1 ? Math.max(LEAST_RATIO, used) : 1);
  }

  /** Whether the bars below can serve as the starters of those above: as many, and as thick. */
  public static boolean carriesOn(Fitted lower, Fitted upper) {
    if (!lower.basis().outline().equals(upper.basis().outline())
        || lower.bars().diameter() < upper.bars().diameter()
        || lower.basis().grades().fyk() < upper.basis().grades().fyk()) {
      return false;
    }
    if (lower.bars() instanceof Cage.Grid under && upper.bars() instanceof Cage.Grid over) {
      return under.alongB() >= over.alongB() && under.alongH() >= over.alongH();
    }
    if (lower.bars() instanceof Cage.Ring under && upper.bars() instanceof Cage.Ring over) {
      return under.count() >= over.count();
    }
    return lower.bars() instanceof Cage.Curtains under
        && upper.bars() instanceof Cage.Curtains over
        && under.pairs() >= over.pairs()
        && under.web() >= over.web()
        && under.webSpacing() <= over.webSpacing();
  }

  static AnchorageRules.Bar bar(Fitted fitted, double diameter) {
    return new AnchorageRules.Bar(
        fitted.basis().grades(),
        diameter,
        true,
        fitted.layout().cover() + fitted.tie(),
        fitted.measured().gap());
  }

  /** The lap that the code asks for, by the thicker bar; not a number if it forbids one. */
  public double needed(Calculation calc) {
    AnchorageRules rules = own.basis().clauses().anchorage();
    AnchorageRules.Bar bar = bar(own, below.bars().diameter());
    boolean stretched =
        inTension
            && !(rules.lap(bar, true, stressRatio, 1, Calculation.QUIET)
                < rules.lap(bar, false, stressRatio, 1, Calculation.QUIET));
    calc.remark(
        stretched ? "A face may be in tension at the foot." : "The lap in compression governs.");
    return rules.lap(bar, stretched, stressRatio, 1, calc);
  }

  /** The lap to provide: that for the bars' full strength, rounded up for the site. */
  public double rounded() {
    return roundedUp(new Splice(own, below, starters, inTension, 1).needed(Calculation.QUIET));
  }

  private static double roundedUp(double length) {
    return Math.ceil(length / STEP - 1e-9) * STEP;
  }

  /** The length that anchors a main bar at its full strength, straight. */
  public double anchorage() {
    return roundedUp(
        own.basis()
            .clauses()
            .anchorage()
            .length(
                bar(own, own.bars().diameter()),
                AnchorageRules.End.STRAIGHT,
                1,
                Calculation.QUIET));
  }

  /** The area of one leg of the ties in a lap's outer thirds, with one at each of its ends. */
  public double tiesIn(double lap, double spacing) {
    return 2 * (Math.floor(lap / 3 / spacing + 1e-9) + 1) * BarRow.area(own.tie());
  }

  /** The ties that the code asks for round the lap, if more than usual. */
  public Optional<ColumnDetailingRules.LapTies> ties() {
    return own.basis().clauses().cage().lapTies(own.bars().diameter());
  }
}
