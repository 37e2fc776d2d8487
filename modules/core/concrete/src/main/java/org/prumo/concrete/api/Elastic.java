package org.prumo.concrete.api;

/**
 * The constants of a section in service.
 *
 * @param concrete its secant modulus
 * @param steel the bars' modulus
 * @param tensile the concrete's mean strength in direct tension
 * @param rupture the stress at which Branson's rule takes the gross section to crack
 * @param homogenised whether Branson's rule counts the bars in the uncracked section
 */
public record Elastic(
    double concrete, double steel, double tensile, double rupture, boolean homogenised) {
  /** With the gross section in Branson's rule, as the codes have it. */
  public Elastic(double concrete, double steel, double tensile, double rupture) {
    this(concrete, steel, tensile, rupture, false);
  }

  /** The modular ratio. */
  public double ratio() {
    return steel / concrete;
  }

  /** With the effective modulus for a creep coefficient. */
  public Elastic crept(double creep) {
    return new Elastic(concrete / (1 + creep), steel, tensile, rupture, homogenised);
  }
}
