package org.prumo.site.shape;

import java.util.List;
import java.util.Optional;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Unit;
import org.prumo.model.api.ValueType;
import org.prumo.site.api.SiteKeys;

/** A model's {@code site} entry. */
public record Site(Fields fields) {
  public static final Attribute<Double> GROUND =
      Attribute.number(
              "ground",
              Unit.M,
              "The level from which the wind's heights count; the lowest foot of a column if left out.")
          .optional();
  public static final Attribute<Double> PARAPET =
      Attribute.between("parapet", Unit.M, 0, 10, "The height of the parapet, for wind on floors.")
          .orElse("0");
  public static final Attribute<String> WIND_ON =
      Attribute.choice(
              "windOn",
              List.of("floors", "panels"),
              "What carries the wind on the walls; their panels, if there are any.")
          .optional();
  public static final Attribute<Double> WIDTH =
      Attribute.positive(
              "loadedWidth", Unit.M, "The width of wall whose wind a plane frame carries.")
          .optional();
  public static final Attribute<Boolean> ANCHORED =
      Attribute.flag(
          "anchored", false, "Whether foundations outside the model hold the structure down.");
  public static final Attribute<Boolean> CHECK_DRIFT =
      Attribute.of(
              "checkDrift",
              new ValueType.Flag(),
              "Whether sway under wind is held to the code's limits; it is if the site has wind.")
          .optional();

  public static final Attribute<String> OWN_WIND =
      Attribute.choice(
              "ownWind",
              List.of("characteristic", "strength"),
              "The level of the model's own wind cases, to a code that combines wind at strength level. Left out, it is characteristic if the model names another code.")
          .optional();

  public static final String WIND = "wind";
  public static final String EARTHQUAKE = "earthquake";

  /** A code's entry for an action. */
  public Optional<Fields> data(String code, String action) {
    return Optional.ofNullable(SiteKeys.installed().get(code)).stream()
        .flatMap(keys -> fields.children(keys.tag()).stream())
        .flatMap(own -> own.children(action).stream())
        .findFirst();
  }

  /** The tags of the codes that have an entry for an action, installed or not. */
  public List<String> holders(String action) {
    return fields.entry().items().stream()
        .filter(code -> code.items().stream().anyMatch(each -> each.tag().equalsIgnoreCase(action)))
        .map(Entry::tag)
        .toList();
  }
}
