package org.prumo.concrete.api;

import org.prumo.model.api.Material;

/** The concrete and the reinforcement of a member. Its links are of the same steel as its bars. */
public record Grades(Material.Concrete concrete, Material.Rebar rebar) {
  public static Grades of(double fck, double fyk) {
    return new Grades(Material.Concrete.of(fck), Material.Rebar.of(fyk));
  }

  public double fck() {
    return concrete.fck();
  }

  public double fyk() {
    return rebar.fyk();
  }
}
