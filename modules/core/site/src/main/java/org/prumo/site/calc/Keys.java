package org.prumo.site.calc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;
import org.prumo.model.api.ValueType;
import org.prumo.site.api.SiteKeys;

/** The keys of a calculator whose inputs are each code's own site data. */
final class Keys {
  private final Function<SiteKeys, List<Attribute<?>>> taken;
  private final Function<SiteKeys, Schema> entry;

  /** Of each code's entry, the calculator takes some attributes. */
  Keys(Function<SiteKeys, List<Attribute<?>>> taken, Function<SiteKeys, Schema> entry) {
    this.taken = taken;
    this.entry = entry;
  }

  /** Those of every code, each once and optional, with the codes that use it. */
  List<Attribute<?>> all() {
    Map<String, Map<String, Attribute<?>>> byName = new LinkedHashMap<>();
    for (SiteKeys keys : SiteKeys.installed().values()) {
      taken
          .apply(keys)
          .forEach(
              each ->
                  byName
                      .computeIfAbsent(each.name(), name -> new LinkedHashMap<>())
                      .put(keys.tag(), each));
    }
    return byName.entrySet().stream()
        .<Attribute<?>>map(each -> merged(each.getKey(), each.getValue()))
        .toList();
  }

  private static Attribute<?> merged(String name, Map<String, Attribute<?>> byCode) {
    Map<String, List<String>> codesByHelp = new LinkedHashMap<>();
    byCode.forEach(
        (code, attribute) ->
            codesByHelp
                .computeIfAbsent(
                    attribute.help()
                        + attribute.fallback().map(own -> " Default " + own + ".").orElse(""),
                    help -> new ArrayList<>())
                .add(code));
    String help =
        codesByHelp.entrySet().stream()
            .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey())
            .collect(Collectors.joining(" "));
    List<ValueType<?>> types =
        byCode.values().stream().<ValueType<?>>map(Attribute::type).distinct().toList();
    if (types.size() > 1 && types.get(0) instanceof ValueType.Measure measure) {
      return Attribute.number(name, measure.unit(), help).optional();
    }
    return types.size() > 1
        ? Attribute.text(name, help).optional()
        : Attribute.of(name, types.get(0), help).optional();
  }

  /**
   * The keys as one code's entry; nothing if it has no site data. Those that it ignores are noted.
   */
  Optional<Fields> read(Fields keys, Code code, List<String> notes) {
    SiteKeys own = SiteKeys.installed().get(code.id());
    if (own == null) {
      return Optional.empty();
    }
    Set<String> names = taken.apply(own).stream().map(Attribute::name).collect(Collectors.toSet());
    Map<String, String> typed = new LinkedHashMap<>(keys.entry().attributes());
    for (Attribute<?> attribute : all()) {
      if (keys.has(attribute) && !names.contains(attribute.name())) {
        notes.add(attribute.name() + " belongs to another code, and is not used.");
      }
    }
    typed.keySet().retainAll(names);
    Schema schema = entry.apply(own);
    return Optional.of(
        new Schema(keys.tag(), schema.help(), schema.attributes(), List.of(), false)
            .read(new Entry(keys.tag(), typed, List.of(), keys.entry().origin()), keys.numerals()));
  }

  static Calculator.Outcome lacking(String name, String reason) {
    return new Calculator.Outcome(Map.of(), List.of(Check.unchecked(name, reason)), List.of());
  }
}
