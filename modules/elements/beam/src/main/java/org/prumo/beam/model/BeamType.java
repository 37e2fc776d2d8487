package org.prumo.beam.model;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Grades;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Element;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Material;
import org.prumo.model.api.Member;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;
import org.prumo.model.api.Unit;
import org.prumo.model.spi.ElementType;
import org.prumo.model.spi.MemberAttributes;

/** The {@code beam} of the model file. */
@ServiceProvider(service = ElementType.class)
public final class BeamType implements ElementType {
  private static final Attribute<String> REBAR =
      Attribute.reference("rebar", "materials", "The steel of its bars and links.");
  private static final Attribute<Double> COVER =
      Attribute.between("cover", Unit.M, 0.005, 0.2, "To the links; the code's least if left out.")
          .optional();
  private static final Schema SCHEMA =
      Schema.of(Beam.TAG, "A reinforced concrete beam, of any number of spans.")
          .and(MemberAttributes.REQUIRED)
          .and(List.of(REBAR, COVER))
          .and(Choices.ATTRIBUTES)
          .and(MemberAttributes.OPTIONAL)
          .holding(BeamEntries.SCHEMAS);

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public Element read(Fields fields, Scope scope) {
    Member member = MemberAttributes.read(fields, scope, Material.Concrete.class);
    return new Beam(
        member,
        new Grades(
            scope.material(fields, MemberAttributes.MATERIAL, Material.Concrete.class),
            scope.material(fields, REBAR, Material.Rebar.class)),
        fields.find(COVER),
        Choices.read(fields),
        BeamEntries.steel(fields, member.length()),
        BeamEntries.cambers(fields, member.length()));
  }
}
