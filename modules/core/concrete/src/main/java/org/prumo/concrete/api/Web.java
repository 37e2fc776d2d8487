package org.prumo.concrete.api;

/**
 * What shear and torsion need of a section, with its compressed face on top.
 *
 * @param d the effective depth
 * @param tensionSteel the tension bars that are anchored beyond the section
 * @param axial the factored force that acts with the shear; tension is positive
 */
public record Web(Shape shape, Grades grades, double d, double tensionSteel, double axial) {
  public double b() {
    return shape.b();
  }
}
