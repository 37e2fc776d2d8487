package org.prumo.model.api;

/** All that analysis needs of a material: E, Poisson's ratio, unit weight and thermal expansion. */
public record Elasticity(double modulus, double poisson, double weight, double expansion) {
  public double shearModulus() {
    return modulus / (2 * (1 + poisson));
  }
}
