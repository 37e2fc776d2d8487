package org.prumo.analysis.api;

import org.prumo.model.api.Elasticity;
import org.prumo.model.api.Material;

/** Gives the constants that a material's entry left out, as a code has them. */
@FunctionalInterface
public interface Materials {
  /** The usual constants of a concrete, a rebar or a steel, whatever its entry gives. */
  Elasticity usual(Material material);

  /**
   * The constants to analyse with. An elastic material defaults to ν = 0.3, no weight and no
   * expansion.
   */
  default Elasticity of(Material material) {
    return material
        .given()
        .over(
            material instanceof Material.Elastic ? new Elasticity(0, 0.3, 0, 0) : usual(material));
  }
}
