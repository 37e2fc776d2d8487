package org.prumo.model.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.prumo.model.api.Action;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Category;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Load;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;
import org.prumo.model.api.ValueType;
import org.prumo.model.api.Words;

/** The entries of {@code cases}. */
final class Cases {
  private static final Attribute<String> ACTION =
      Attribute.choice(
          "action",
          Arrays.stream(Action.values()).map(Action::key).toList(),
          "The nature of its loads.");
  private static final Attribute<String> CATEGORY =
      Attribute.choice(
              "category",
              Arrays.stream(Category.values()).map(Category::name).toList(),
              "The use of an imposed load: A dwellings, B offices, C gatherings, D shops, E storage, F and G traffic, H roofs.")
          .optional();
  private static final Attribute<Boolean> SELF_WEIGHT =
      Attribute.flag("selfWeight", false, "Whether it holds the structure's own weight.");
  private static final Attribute<String> GROUP =
      Attribute.text("group", "Cases of one group never act together.").optional();
  private static final Attribute<Double> MASS =
      Attribute.between(
              "mass", Unit.NONE, 0, 1, "The fraction of its downward load that counts as mass.")
          .orElse("0");
  private static final Attribute<Boolean> PATTERN =
      Attribute.of(
              "pattern",
              new ValueType.Flag(),
              "Whether design puts it on some spans and not others. Imposed load is patterned unless this is false.")
          .optional();

  static final Schema SCHEMA =
      Schema.of("cases", "Load cases.")
          .holding(
              List.of(
                  Schema.of(
                          "case",
                          "Loads of one action.",
                          Attribute.ID,
                          ACTION,
                          CATEGORY,
                          SELF_WEIGHT,
                          GROUP,
                          MASS,
                          PATTERN)
                      .holding(Loads.SCHEMAS)));

  private Cases() {}

  static LoadCase read(Fields fields, Loads reader) {
    Action action = Action.valueOf(fields.get(ACTION).toUpperCase(Locale.ROOT));
    if (fields.has(CATEGORY) && action != Action.IMPOSED) {
      throw fields.error(CATEGORY, "only an imposed case has a category.");
    }
    boolean patterned = fields.find(PATTERN).orElse(action == Action.IMPOSED);
    if (patterned && !action.isVariable()) {
      throw fields.error(PATTERN, "only a variable action can be patterned.");
    }
    if (fields.has(GROUP) && (action == Action.PERMANENT || action == Action.PRESTRESS)) {
      throw fields.error(
          GROUP, "this action is always there, so it cannot be one of several alternatives.");
    }
    List<Load> loads =
        fields.children().stream().flatMap(load -> reader.read(load).stream()).toList();
    LoadCase loadCase =
        new LoadCase(
            fields.id(),
            action,
            fields.find(CATEGORY).map(Category::valueOf),
            fields.get(SELF_WEIGHT),
            fields.find(GROUP).map(Words::trim),
            fields.get(MASS),
            patterned,
            loads);
    if (!loadCase.spectra().isEmpty()
        && (loads.size() > 1 || loadCase.selfWeight() || action != Action.SEISMIC)) {
      throw fields.error(
          "a spectrum gives sizes without signs, so it must stand alone in a seismic case.");
    }
    return loadCase;
  }
}
