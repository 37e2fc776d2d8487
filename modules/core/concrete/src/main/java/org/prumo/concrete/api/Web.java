package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.M;

import org.prumo.design.api.Calculation;

/**
 * What shear and torsion need of a section, with its compressed face on top.
 *
 * @param d the effective depth
 * @param tensionSteel the tension bars that are anchored beyond the section
 * @param axial the factored force that acts with the shear; tension is positive
 * @param moment the size of the greatest factored moment in this part of the span, which tells some
 *     codes what the axial force does to the concrete's share; zero is safe
 */
public record Web(
    Shape shape, Grades grades, double d, double tensionSteel, double axial, double moment) {
  /** With no moment to count on. */
  public Web(Shape shape, Grades grades, double d, double tensionSteel, double axial) {
    this(shape, grades, d, tensionSteel, axial, 0);
  }

  /** Names bw and d in a calculation, and gives their product. */
  public double shearArea(Calculation calc) {
    return calc.given("bw", b(), M, "width of the web") * calc.given("d", d, M, "effective depth");
  }

  public double b() {
    return shape.b();
  }
}
