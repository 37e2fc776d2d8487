package org.prumo.column.model;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.model.api.Element;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Material;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;
import org.prumo.model.spi.ElementType;
import org.prumo.model.spi.MemberAttributes;

/** The {@code column} of the model file. */
@ServiceProvider(service = ElementType.class)
public final class ColumnType implements ElementType {
  private static final Schema SCHEMA =
      Schema.of(Column.TAG, "A reinforced concrete column or plinth, of any number of storeys.")
          .and(MemberAttributes.REQUIRED)
          .and(UprightAttributes.ALL)
          .and(MemberAttributes.OPTIONAL)
          .holding(List.of(CageEntries.OF_COLUMN));

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public Element read(Fields fields, Scope scope) {
    return new Column(
        MemberAttributes.read(fields, scope, Material.Concrete.class),
        UprightAttributes.grades(fields, scope),
        UprightAttributes.given(fields, CageEntries.ofColumn(fields)));
  }
}
