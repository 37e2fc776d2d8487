package org.prumo.beam.model;

import org.prumo.concrete.api.BarRow;

/**
 * Equal longitudinal bars that start and stop together.
 *
 * @param layer counted from the face, from 1
 * @param count on each side, if they are side bars
 * @param from infinite, like {@code to}, where they run as far as the element does
 * @param startLeg the outer length of a leg bent towards the other face; zero for a straight end
 */
public record Bars(
    Face face,
    int layer,
    int count,
    double diameter,
    double from,
    double to,
    double startLeg,
    double endLeg) {

  public BarRow row() {
    return new BarRow(count, diameter);
  }

  public double area() {
    return count * BarRow.area(diameter);
  }

  public double middle() {
    return (from + to) / 2;
  }

  /** The length of one bar, with its legs, by its outer dimensions. */
  public double length() {
    return to - from + startLeg + endLeg;
  }

  public Bars starting(double at, double leg) {
    return new Bars(face, layer, count, diameter, at, to, leg, endLeg);
  }

  public Bars ending(double at, double leg) {
    return new Bars(face, layer, count, diameter, from, at, startLeg, leg);
  }

  public Bars counting(int bars) {
    return new Bars(face, layer, bars, diameter, from, to, startLeg, endLeg);
  }
}
