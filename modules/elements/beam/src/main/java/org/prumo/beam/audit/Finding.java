package org.prumo.beam.audit;

import java.util.function.Supplier;
import org.prumo.beam.line.Part;
import org.prumo.beam.model.Face;
import org.prumo.design.api.Check;
import org.prumo.design.api.Status;
import org.prumo.model.api.Node;

/**
 * A check with its place on the line.
 *
 * @param plain the check, before it is given its loads, its place on an element and its cure
 * @param span the index of its span; −1 if it is about the whole line
 * @param x not a number if it has no one place
 * @param face whose bars it is about, if that matters to its remedy
 */
public record Finding(
    Check plain,
    int span,
    double x,
    Supplier<String> loads,
    String cure,
    Remedy remedy,
    Face face) {

  /** What kind of change to the bars would help. */
  public enum Remedy {
    /** None that the bars can give, or none that is known. */
    NONE,
    /** More anchored bars at the face. */
    STRONGER,
    /** Less stress in the face's bars in service. */
    LESS_STRESS,
    /** Bars at the other face, held by links. */
    COMPRESSION,
    /** The area that the check asks for, at its place. */
    PRESENT,
    STIFFER,
    /** Only more concrete. */
    SECTION
  }

  static Finding of(Check check, int span, double x) {
    return new Finding(check, span, x, () -> "", "", Remedy.NONE, Face.BOTTOM);
  }

  public boolean fails() {
    return plain.status() == Status.FAIL;
  }

  /** The check as an element of the line reports it. */
  public Check on(Part part) {
    Check check = plain.under(loads.get()).curedBy(cure);
    return Double.isNaN(x) || x < part.start() - Node.TOUCH || x > part.end() + Node.TOUCH
        ? check
        : check.at(Math.max(0, Math.min(part.length(), part.onElement(x))));
  }
}
