package org.prumo.analysis.api;

import org.prumo.model.api.Material;
import org.prumo.model.api.Role;

/**
 * The share of an element's elastic stiffness that an analysis counts on, as for cracking at the
 * ultimate state.
 */
@FunctionalInterface
public interface Softening {
  Softening NONE = (role, material) -> Share.WHOLE;

  /**
   * Factors on the axial and the bending stiffness. That on bending applies to shear and torsion
   * too.
   */
  record Share(double axial, double bending) {
    public static final Share WHOLE = new Share(1, 1);
  }

  Share of(Role role, Material material);
}
