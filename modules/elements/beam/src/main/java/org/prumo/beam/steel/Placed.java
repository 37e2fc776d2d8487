package org.prumo.beam.steel;

import java.util.ArrayList;
import java.util.List;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Run;
import org.prumo.beam.model.Bars;

/**
 * Bars with their level in the concrete and the grip of their ends.
 *
 * @param inset from their face to their axes
 * @param start their end towards the line's start
 */
public record Placed(Bars bars, Run run, double inset, Bond bond, End start, End end) {

  /**
   * One end of the bars.
   *
   * @param grip as built
   * @param assumed whether it is in a support that is taken as wide enough, whatever its grip
   * @param held whether it is in the last support, so that the bars there are fully stressed in
   *     service
   * @param overlap the length that it laps with other bars; zero if it does not
   * @param hidden whether it lies against those bars, and takes no place of its own there
   */
  public record End(Grip grip, boolean assumed, boolean held, double overlap, boolean hidden) {
    double share(double embedded) {
      return (assumed ? Grip.ASSUMED : grip).share(embedded);
    }
  }

  private static final double NEAR = 1e-6;

  public End end(BeamSpan.Tip tip) {
    return tip == BeamSpan.Tip.START ? start : end;
  }

  public double at(BeamSpan.Tip tip) {
    return tip == BeamSpan.Tip.START ? bars.from() : bars.to();
  }

  public boolean passes(double x) {
    return x >= bars.from() - NEAR && x <= bars.to() + NEAR;
  }

  /** Whether they are at a place, and not counted there already as the bars that they lap. */
  public boolean standsAt(double x) {
    return passes(x)
        && !(start.hidden() && x <= bars.from() + start.overlap() + NEAR)
        && !(end.hidden() && x >= bars.to() - end.overlap() - NEAR);
  }

  /** The share of their strength that is anchored on both sides of a place. */
  public double share(double x) {
    return passes(x) ? Math.min(start.share(x - bars.from()), end.share(bars.to() - x)) : 0;
  }

  /** The share of their area that works in service. */
  public double shareInService(double x) {
    if (!passes(x)) {
      return 0;
    }
    return Math.min(
        start.held() ? 1 : start.share(x - bars.from()), end.held() ? 1 : end.share(bars.to() - x));
  }

  /** The places on either side of which their strength changes its course. */
  public List<Double> breaks() {
    List<Double> places = new ArrayList<>();
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      Grip grip = end(tip).grip();
      places.add(at(tip) - tip.inward() * 10 * NEAR);
      places.add(at(tip) + tip.inward() * (grip.embedment(0) - 10 * NEAR));
      places.add(at(tip) + tip.inward() * grip.embedment(1));
    }
    return places;
  }
}
