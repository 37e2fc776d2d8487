package org.prumo.beam.line;

import org.prumo.analysis.api.Station;
import org.prumo.beam.model.Beam;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Member;
import org.prumo.model.api.Node;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Side;

/**
 * One element of a line of beams.
 *
 * @param start where it begins on the line
 * @param reversed whether it runs against the line
 */
public record Part(Beam beam, double start, double length, boolean reversed) {

  public Member member() {
    return beam.member();
  }

  public double end() {
    return start + length;
  }

  /** The place on the line of a place on the element. */
  public double onLine(double at) {
    return start + (reversed ? length - at : at);
  }

  /** The place on the element, or beyond its ends, of a place on the line. */
  public double onElement(double x) {
    return reversed ? length - (x - start) : x - start;
  }

  /** The element's station for one of the line, kept within the element. */
  public Station onElement(Station station) {
    return new Station(
        Math.max(0, Math.min(length, onElement(station.at()))), turned(station.side()));
  }

  public Station onLine(Station station) {
    return new Station(onLine(station.at()), turned(station.side()));
  }

  private Side turned(Side side) {
    return reversed == (side == Side.BEFORE) ? Side.AFTER : Side.BEFORE;
  }

  /** Forces, or weights on them, from the element's axes to the line's or back. */
  public Forces turned(Forces forces) {
    return reversed
        ? new Forces(forces.n(), forces.vy(), -forces.vz(), forces.t(), forces.my(), -forces.mz())
        : forces;
  }

  /** The element's axes at a place on the line. */
  Axes axes(double x) {
    return member().segments().get(member().segmentAt(onElement(x))).axes();
  }

  /**
   * Whether a span is partly this element's, or ends in a support that holds all of the element.
   */
  public boolean overlaps(BeamSpan span) {
    double from = span.start().map(held -> held.at() - held.width() / 2).orElse(span.from());
    double to = span.end().map(held -> held.at() + held.width() / 2).orElse(span.to());
    return Math.min(span.to(), end()) - Math.max(span.from(), start) > Node.TOUCH
        || (start >= from - 2 * Node.TOUCH && end() <= to + 2 * Node.TOUCH);
  }
}
