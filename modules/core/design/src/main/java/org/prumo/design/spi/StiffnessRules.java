package org.prumo.design.spi;

import java.util.Optional;
import org.prumo.analysis.api.Softening;
import org.prumo.model.api.Material;
import org.prumo.model.api.Model;
import org.prumo.model.api.Role;

/**
 * A code's reduced stiffness for the ultimate state. Each chapter answers for its own materials.
 */
public interface StiffnessRules {
  /** The share to analyse with, or nothing if these rules leave such an element whole. */
  Optional<Softening.Share> ultimate(Role role, Material material, Model model);
}
