package org.prumo.model.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Refuses names that a schema does not know, and puts the rest in the schema's own spelling and
 * order.
 */
final class Tidying {
  private Tidying() {}

  static Entry tidy(Schema schema, Entry entry) {
    List<Entry> children = new ArrayList<>();
    for (Entry child : entry.children()) {
      Optional<Schema> known = schema.child(child.tag());
      if (known.isEmpty() && !child.isComment() && !schema.open()) {
        List<String> tags = schema.children().stream().map(Schema::tag).toList();
        throw child.error(
            "this cannot stand inside "
                + schema.tag()
                + "."
                + (tags.isEmpty() ? "" : " " + Words.suggest(child.tag(), tags)));
      }
      children.add(known.map(kind -> tidy(kind, child)).orElse(child));
    }
    return new Entry(schema.tag(), attributes(schema, entry), children, entry.origin());
  }

  private static Map<String, String> attributes(Schema schema, Entry entry) {
    Map<String, String> typed = new HashMap<>();
    entry
        .attributes()
        .forEach(
            (name, text) -> {
              Attribute<?> attribute =
                  schema
                      .attribute(name)
                      .orElseThrow(
                          () ->
                              entry.error(
                                  name,
                                  "this name is not known here. "
                                      + Words.suggest(
                                          name,
                                          schema.attributes().stream()
                                              .map(Attribute::name)
                                              .toList())));
              if (typed.put(attribute.name(), text) != null) {
                throw entry.error(name, "this is given twice.");
              }
            });
    Map<String, String> ordered = new LinkedHashMap<>();
    for (Attribute<?> attribute : schema.attributes()) {
      String text = typed.get(attribute.name());
      if (text != null) {
        ordered.put(attribute.name(), text);
      }
    }
    return ordered;
  }

  /** The style of the numbers in a tidy tree. Names and other words have no say. */
  static Numerals numerals(Schema schema, Entry entry) {
    List<String> texts = new ArrayList<>();
    collectNumbers(schema, entry, texts);
    return Numerals.of(texts);
  }

  private static void collectNumbers(Schema schema, Entry entry, List<String> texts) {
    for (Attribute<?> attribute : schema.attributes()) {
      if (attribute.type() instanceof ValueType.Measure
          || attribute.type() instanceof ValueType.Rows) {
        entry.text(attribute.name()).ifPresent(texts::add);
      }
    }
    for (Entry child : entry.children()) {
      schema.child(child.tag()).ifPresent(kind -> collectNumbers(kind, child, texts));
    }
  }
}
