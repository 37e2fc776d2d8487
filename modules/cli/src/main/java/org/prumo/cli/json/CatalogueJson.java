package org.prumo.cli.json;

import org.prumo.model.api.Attribute;
import org.prumo.model.api.Schema;

/** What calculators and codes take, as JSON. */
public final class CatalogueJson {
  private CatalogueJson() {}

  public static void schema(Json out, Schema schema) {
    out.text("name", schema.tag())
        .text("help", schema.help())
        .array("keys", schema.attributes(), key -> attribute(out, key));
  }

  public static void attribute(Json out, Attribute<?> attribute) {
    out.text("name", attribute.name())
        .text("takes", attribute.type().describe())
        .flag("required", attribute.required());
    attribute.fallback().ifPresent(fallback -> out.text("default", fallback));
    out.text("help", attribute.help());
  }
}
