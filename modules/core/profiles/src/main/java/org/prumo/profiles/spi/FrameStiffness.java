package org.prumo.profiles.spi;

import java.util.Optional;
import org.prumo.analysis.api.Softening;
import org.prumo.design.spi.StiffnessRules;
import org.prumo.model.api.Material;
import org.prumo.model.api.Model;
import org.prumo.model.api.Role;

/** Reduces the axial and bending stiffness of all the steel in a model that has steel columns. */
public record FrameStiffness(double share) implements StiffnessRules {
  @Override
  public Optional<Softening.Share> ultimate(Role role, Material material, Model model) {
    boolean framed =
        material instanceof Material.Steel
            && model.elements().values().stream()
                .anyMatch(
                    element ->
                        element.role() == Role.COLUMN
                            && element.materials().stream()
                                .anyMatch(Material.Steel.class::isInstance));
    return framed ? Optional.of(new Softening.Share(share, share)) : Optional.empty();
  }
}
