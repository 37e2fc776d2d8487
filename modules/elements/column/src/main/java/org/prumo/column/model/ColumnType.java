package org.prumo.column.model;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Element;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Material;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;
import org.prumo.model.api.Unit;
import org.prumo.model.spi.ElementType;
import org.prumo.model.spi.MemberAttributes;

/** The {@code column} of the model file. */
@ServiceProvider(service = ElementType.class)
public final class ColumnType implements ElementType {
  private static final Attribute<String> REBAR =
      Attribute.reference("rebar", "materials", "The steel of its bars and links.");
  private static final Attribute<Double> COVER =
      Attribute.between("cover", Unit.M, 0.005, 0.2, "To the links; the code's least if left out.")
          .optional();
  private static final Schema SCHEMA =
      Schema.of(Column.TAG, "A reinforced concrete column, of any number of storeys.")
          .and(MemberAttributes.REQUIRED)
          .and(List.of(REBAR, COVER))
          .and(MemberAttributes.OPTIONAL);

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public Element read(Fields fields, Scope scope) {
    return new Column(
        MemberAttributes.read(fields, scope, Material.Concrete.class),
        scope.material(fields, MemberAttributes.MATERIAL, Material.Concrete.class),
        scope.material(fields, REBAR, Material.Rebar.class),
        fields.find(COVER));
  }
}
