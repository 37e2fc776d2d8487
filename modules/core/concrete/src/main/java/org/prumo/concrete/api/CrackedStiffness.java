package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.prumo.analysis.api.Softening;
import org.prumo.design.spi.StiffnessRules;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Element;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Material;
import org.prumo.model.api.Model;
import org.prumo.model.api.Role;

/**
 * The shares of the elastic bending stiffness that concrete keeps at the ultimate state. They apply
 * only in a model that has concrete columns or walls: elsewhere no sway depends on them, and beams
 * keep their elastic forces.
 */
public record CrackedStiffness(double column, double wall, double beam, double slab)
    implements StiffnessRules {
  private static final Attribute<Double> COLUMN = share("stiffnessColumn", "columns");
  private static final Attribute<Double> WALL = share("stiffnessWall", "walls");
  private static final Attribute<Double> BEAM = share("stiffnessBeam", "beams");
  private static final Attribute<Double> SLAB = share("stiffnessSlab", "slabs");

  private static Attribute<Double> share(String name, String members) {
    return Attribute.between(
        name,
        NONE,
        0.05,
        1.2,
        "The share of EI that concrete " + members + " keep at the ultimate state.");
  }

  /** The four as parameters, with a code's own values as they would be typed. */
  public static List<Attribute<Double>> parameters(
      String column, String wall, String beam, String slab) {
    return List.of(COLUMN.orElse(column), WALL.orElse(wall), BEAM.orElse(beam), SLAB.orElse(slab));
  }

  public static CrackedStiffness of(Fields values) {
    return new CrackedStiffness(
        values.get(COLUMN), values.get(WALL), values.get(BEAM), values.get(SLAB));
  }

  @Override
  public Optional<Softening.Share> ultimate(Role role, Material material, Model model) {
    if (!(material instanceof Material.Concrete)
        || model.elements().values().stream().noneMatch(CrackedStiffness::isConcreteUpright)) {
      return Optional.empty();
    }
    return switch (role) {
      case COLUMN -> bending(column);
      case WALL -> bending(wall);
      case BEAM -> bending(beam);
      case SLAB -> bending(slab);
      default -> Optional.empty();
    };
  }

  private static Optional<Softening.Share> bending(double share) {
    return Optional.of(new Softening.Share(1, share));
  }

  private static boolean isConcreteUpright(Element element) {
    return (element.role() == Role.COLUMN || element.role() == Role.WALL)
        && element.isDesigned()
        && element.materials().stream().anyMatch(Material.Concrete.class::isInstance);
  }
}
