package org.prumo.model.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Model;
import org.prumo.model.api.Schema;
import org.prumo.model.api.ValueType;
import org.prumo.model.api.Words;

/** Carries a change of id to every entry that names it. */
public final class Renaming {
  private final Model model;
  private final String group;
  private final String from;
  private final String to;

  private Renaming(Model model, String group, String from, String to) {
    this.model = model;
    this.group = group;
    this.from = from;
    this.to = to;
  }

  /** The model's source with one entry replaced. */
  public static Entry replace(Model model, Entry old, Entry changed) {
    Entry source = model.source().replace(old, changed);
    String from = Words.trim(old.text("id").orElse(""));
    String to = Words.trim(changed.text("id").orElse(""));
    if (from.isEmpty() || to.isEmpty() || from.equals(to)) {
      return source;
    }
    return model.source().items().stream()
        .filter(group -> group.children().contains(old))
        .findFirst()
        .map(group -> new Renaming(model, group.tag(), from, to).apply(Model.schema(), source))
        .orElse(source);
  }

  private Entry apply(Schema schema, Entry entry) {
    Entry renamed =
        entry.withChildren(
            entry.children().stream()
                .map(
                    child ->
                        schema.child(child.tag()).map(kind -> apply(kind, child)).orElse(child))
                .toList());
    for (Attribute<?> attribute : schema.attributes()) {
      Optional<String> text = entry.text(attribute.name());
      if (text.isPresent()) {
        renamed = renamed.with(attribute.name(), rename(attribute, text.get()));
      }
    }
    return renamed;
  }

  private String rename(Attribute<?> attribute, String text) {
    if (attribute.equals(Formulas.FORMULA) && group.equals(Cases.SCHEMA.tag())) {
      return inFormula(text);
    }
    if (!(attribute.type() instanceof ValueType.Reference reference)
        || !reference.group().equals(group)) {
      return text;
    }
    String id = Words.trim(text);
    boolean isPart =
        group.equals("elements") && id.startsWith(from + ".") && !model.elements().containsKey(id);
    if (id.equals(from) || isPart) {
      return to + id.substring(from.length());
    }
    List<String> ids = Words.split(text);
    return reference.several() && ids.contains(from)
        ? ids.stream().map(each -> each.equals(from) ? to : each).collect(Collectors.joining(" "))
        : text;
  }

  private String inFormula(String formula) {
    StringBuilder renamed = new StringBuilder(formula);
    int shift = 0;
    for (Formulas.Term term : Formulas.terms(formula, model.cases().keySet())) {
      if (term.caseId().equals(from)) {
        renamed.replace(term.start() + shift, term.start() + shift + from.length(), to);
        shift += to.length() - from.length();
      }
    }
    return renamed.toString();
  }
}
