package org.prumo.column.model;

import static org.prumo.model.api.Unit.M;

import java.util.List;
import org.prumo.concrete.api.Grades;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Material;
import org.prumo.model.api.Scope;
import org.prumo.model.spi.MemberAttributes;

/** The attributes that columns and walls share. */
final class UprightAttributes {
  private static final Attribute<String> REBAR =
      Attribute.reference("rebar", "materials", "The steel of its bars and ties.");
  private static final Attribute<Double> COVER =
      Attribute.between("cover", M, 0.005, 0.2, "To the ties; the code's least if left out.")
          .optional();
  private static final Attribute<Double> LY =
      Attribute.between(
              "Ly",
              M,
              0.1,
              500,
              "The effective length of every lift about local y; from the frame if left out.")
          .optional();
  private static final Attribute<Double> LZ =
      Attribute.between("Lz", M, 0.1, 500, "The same about local z, which is across a wall.")
          .optional();
  static final List<Attribute<?>> ALL = List.of(REBAR, COVER, LY, LZ);

  private UprightAttributes() {}

  static Grades grades(Fields fields, Scope scope) {
    return new Grades(
        scope.material(fields, MemberAttributes.MATERIAL, Material.Concrete.class),
        scope.material(fields, REBAR, Material.Rebar.class));
  }

  static Upright.Given given(Fields fields, List<TypedCage> cages) {
    return new Upright.Given(fields.find(COVER), fields.find(LY), fields.find(LZ), cages);
  }
}
