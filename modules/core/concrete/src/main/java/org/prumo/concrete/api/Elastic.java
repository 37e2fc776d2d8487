package org.prumo.concrete.api;

/**
 * The constants of a section in service.
 *
 * @param concrete its secant modulus
 * @param steel the bars' modulus
 * @param tensile the concrete's mean strength in direct tension
 * @param rupture the stress at which Branson's rule takes the gross section to crack
 */
public record Elastic(double concrete, double steel, double tensile, double rupture) {
  /** The modular ratio. */
  public double ratio() {
    return steel / concrete;
  }

  /** With the effective modulus for a creep coefficient. */
  public Elastic crept(double creep) {
    return new Elastic(concrete / (1 + creep), steel, tensile, rupture);
  }
}
