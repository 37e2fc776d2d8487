package org.prumo.model.api;

import java.util.List;
import java.util.Optional;

/**
 * One attribute of an entry, or one key of a calculator. It is required until it is made optional
 * or given a default.
 *
 * @param help one sentence for the property sheet and for {@code --help}
 * @param fallback the default, as it would be typed
 */
public record Attribute<T>(
    String name, ValueType<T> type, String help, boolean required, Optional<String> fallback) {
  /** The name by which other entries and the results refer to an entry. */
  public static final Attribute<String> ID = text("id", "Its name, unique within its kind.");

  public static <T> Attribute<T> of(String name, ValueType<T> type, String help) {
    return new Attribute<>(name, type, help, true, Optional.empty());
  }

  public static Attribute<String> text(String name, String help) {
    return of(name, new ValueType.Text(), help);
  }

  /** A number of either sign; {@code unit} is that of a bare number. */
  public static Attribute<Double> number(String name, Unit unit, String help) {
    return between(name, unit, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, help);
  }

  public static Attribute<Double> positive(String name, Unit unit, String help) {
    return of(name, new ValueType.Measure(unit, Double.MIN_VALUE, Double.POSITIVE_INFINITY), help);
  }

  public static Attribute<Double> nonNegative(String name, Unit unit, String help) {
    return between(name, unit, 0, Double.POSITIVE_INFINITY, help);
  }

  /** A number within limits, which are in the given unit and both allowed. */
  public static Attribute<Double> between(
      String name, Unit unit, double least, double most, String help) {
    return of(name, new ValueType.Measure(unit, unit.of(least), unit.of(most)), help);
  }

  public static Attribute<Integer> count(String name, int least, int most, String help) {
    return of(name, new ValueType.Count(least, most), help);
  }

  public static Attribute<Boolean> flag(String name, boolean fallback, String help) {
    return of(name, new ValueType.Flag(), help).orElse(String.valueOf(fallback));
  }

  public static Attribute<String> choice(String name, List<String> words, String help) {
    return of(name, new ValueType.Choice(words), help);
  }

  /** The id of one entry of a group such as {@code materials}. */
  public static Attribute<String> reference(String name, String group, String help) {
    return of(name, new ValueType.Reference(group, false), help);
  }

  public static Attribute<String> references(String name, String group, String help) {
    return of(name, new ValueType.Reference(group, true), help);
  }

  /** Any of ux to rz; read it with {@link Fields#directions}. */
  public static Attribute<List<String>> directions(String name, String help) {
    return of(
            name, new ValueType.Choices(Direction.ALL.stream().map(Direction::key).toList()), help)
        .optional();
  }

  public Attribute<T> optional() {
    return new Attribute<>(name, type, help, false, Optional.empty());
  }

  public Attribute<T> orElse(String typed) {
    return new Attribute<>(name, type, help, false, Optional.of(typed));
  }
}
