package org.prumo.beam.model;

import org.prumo.concrete.api.BarRow;

/** A zone of bars across a flange, which join it to the web. */
public record FlangeBars(double diameter, double spacing, double from, double to) {

  /** Their area in a metre. */
  public double area() {
    return BarRow.area(diameter) / spacing;
  }

  public FlangeBars between(double start, double end) {
    return new FlangeBars(diameter, spacing, start, end);
  }
}
