package org.prumo.profiles.api;

import java.util.List;
import java.util.Optional;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Section;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.profiles.catalogue.Catalogue;
import org.prumo.profiles.catalogue.Geometry;

/**
 * A rolled, welded or hollow steel section.
 *
 * @param name as the catalogue writes it
 * @param family such as IPE; empty for one that was given by its dimensions
 */
public record Profile(String id, String name, String family, Plates plates, Properties properties)
    implements Section {

  /** The profile that people mean by a name, such as {@code HE 340 B} or {@code w14x90}. */
  public static Optional<Profile> find(String name) {
    return Catalogue.profile(name);
  }

  /** The profile that an attribute names, or an error that offers the nearest. */
  public static Profile read(Fields fields, Attribute<?> attribute, String name) {
    try {
      return Catalogue.require(name);
    } catch (InputException fault) {
      throw fields.error(attribute, String.valueOf(fault.getMessage()));
    }
  }

  /** The names of the catalogue's families. */
  public static List<String> families() {
    return Catalogue.families();
  }

  /** The profiles of a family, from the lightest; none if there is no such family. */
  public static List<Profile> family(String family) {
    return Catalogue.family(family);
  }

  /** At the density that catalogues use, 7850 kg/m³. */
  public double massPerMetre() {
    return Unit.KG_PER_M3.of(7850) * properties.area();
  }

  public Form form() {
    return plates.form();
  }

  @Override
  public Constants constants() {
    double area = properties.area();
    double web = plates.h() * plates.tw();
    double flange = plates.b() * plates.tf();
    double alongY =
        switch (form()) {
          case I, CHANNEL -> 2 * flange * 5 / 6;
          case BOX -> area * plates.b() / (plates.b() + plates.h());
          case ANGLE, TUBE -> plates.isSolid() ? 0.9 * area : area / 2;
        };
    double alongZ =
        switch (form()) {
          case I, CHANNEL -> web;
          case BOX -> area - alongY;
          case ANGLE, TUBE -> alongY;
        };
    return new Constants(
        area, properties.y().inertia(), properties.z().inertia(), properties.j(), alongY, alongZ);
  }

  /** A hollow section is drawn by its outer face. */
  @Override
  public List<Vector> outline() {
    return Geometry.outline(plates);
  }
}
