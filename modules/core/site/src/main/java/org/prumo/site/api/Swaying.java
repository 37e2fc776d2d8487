package org.prumo.site.api;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;

/**
 * How a building sways along one axis under its heaviest gravity loads, to first order.
 *
 * @param worst the storey whose vertical load adds most to its shear
 * @param overturning the moment about the base of the design wind, or else of a test load
 * @param added the moment of the gravity loads on the displacements that this causes
 * @param serviceLoad the gravity loads, unfactored
 * @param rigidity the bending stiffness of an uncracked cantilever whose top sways as far
 */
public record Swaying(
    Level worst, double overturning, double added, double serviceLoad, double rigidity) {
  /** A storey's vertical load, and its drift under a horizontal test load. */
  public record Level(
      String name, double vertical, double horizontal, double drift, double height) {
    /** The share that its vertical load adds to its shear, recorded under a code's symbol. */
    public double index(String symbol, Clause clause, Calculation calc) {
      calc.remark("Storey " + name + " governs.");
      calc.given("P", vertical, Unit.KN, "its factored vertical load");
      calc.given("V", horizontal, Unit.KN, "its shear under a test load");
      calc.given("Δ", drift, Unit.MM, "its drift under that load");
      calc.given("h", height, Unit.M, "its height");
      return calc.step(
          symbol, "P·Δ/(V·h)", vertical * drift / (horizontal * height), Unit.NONE, clause);
    }
  }
}
