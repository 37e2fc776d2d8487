package org.prumo.beam.model;

import org.prumo.concrete.api.BarRow;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;

/**
 * A zone of equal closed links.
 *
 * @param legs how many cross the depth; those beyond two are inner links or single legs
 */
public record Links(double diameter, int legs, double spacing, double from, double to) {

  /** The area of one leg in a metre. */
  public double leg() {
    return BarRow.area(diameter) / spacing;
  }

  /** The area of all the legs in a metre. */
  public double area() {
    return legs * leg();
  }

  public Links between(double start, double end) {
    return new Links(diameter, legs, spacing, start, end);
  }

  /** As drawings give it, such as "Ø8/150" or "Ø8/150 4 legs". */
  public String describe() {
    return BarRow.size(diameter)
        + "/"
        + Quantity.figures(Unit.MM.express(spacing))
        + (legs == 2 ? "" : " " + legs + " legs");
  }
}
