package org.prumo.design.actions;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;
import org.prumo.model.spi.SettingsType;

/** Reads a model's {@code designCombinations}. */
@ServiceProvider(service = SettingsType.class)
public final class CombinationEditsType implements SettingsType {
  @Override
  public Schema schema() {
    Schema term =
        Schema.of(
            "term",
            "A case and its factor.",
            CombinationEdits.CASE,
            CombinationEdits.FACTOR,
            CombinationEdits.FAVOURABLE);
    return Schema.of("designCombinations", "Changes to the combinations that the codes make.")
        .holding(
            List.of(
                Schema.of(
                    "omit", "Switches one off.", CombinationEdits.CODE, CombinationEdits.NAME),
                Schema.of(
                        "add",
                        "Adds one.",
                        CombinationEdits.CODE,
                        CombinationEdits.NAME,
                        CombinationEdits.STATE)
                    .holding(List.of(term))));
  }

  @Override
  public Object read(Fields fields) {
    return new CombinationEdits(fields.children("omit"), fields.children("add"));
  }
}
