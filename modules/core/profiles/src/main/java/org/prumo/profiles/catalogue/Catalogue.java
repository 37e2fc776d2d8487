package org.prumo.profiles.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Section;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Words;
import org.prumo.model.spi.SectionCatalogue;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Plates;
import org.prumo.profiles.api.Profile;

/**
 * The product's own table of profiles. Properties are worked out when a profile is first asked for.
 */
@ServiceProvider(service = SectionCatalogue.class)
public final class Catalogue implements SectionCatalogue {
  private record Listed(String name, String family, Plates plates) {}

  /** The nominal depths of W shapes in inches, by those of their metric names. */
  private static final Map<Integer, Integer> METRIC_W =
      Map.ofEntries(
          Map.entry(100, 4),
          Map.entry(130, 5),
          Map.entry(150, 6),
          Map.entry(200, 8),
          Map.entry(250, 10),
          Map.entry(310, 12),
          Map.entry(360, 14),
          Map.entry(410, 16),
          Map.entry(460, 18),
          Map.entry(530, 21),
          Map.entry(610, 24),
          Map.entry(690, 27),
          Map.entry(760, 30),
          Map.entry(840, 33),
          Map.entry(920, 36),
          Map.entry(1000, 40),
          Map.entry(1100, 44));

  private static final double KG_PER_M_IN_LB_PER_FT = 1.48816;
  private static final Map<Name, Listed> TABLE = read();
  private static final Map<Listed, Profile> MADE = new ConcurrentHashMap<>();

  @Override
  public Optional<Section> find(String id, String name) {
    return profile(name)
        .map(
            found ->
                new Profile(id, found.name(), found.family(), found.plates(), found.properties()));
  }

  @Override
  public Collection<String> names() {
    return TABLE.values().stream().map(Listed::name).toList();
  }

  @Override
  public String suggest(String typed) {
    return nearest(typed);
  }

  public static Optional<Profile> profile(String typed) {
    return Name.of(typed)
        .flatMap(
            name ->
                Optional.ofNullable(TABLE.get(name))
                    .or(() -> metric(name))
                    .or(
                        () ->
                            Dimensioned.plates(name)
                                .map(
                                    plates ->
                                        new Listed(name.toString(), unlistedFamily(name), plates))))
        .map(Catalogue::made);
  }

  /** The profile, or an error with the cause alone. */
  public static Profile require(String typed) {
    return profile(typed)
        .orElseThrow(() -> new InputException("no catalogue has this profile. " + nearest(typed)));
  }

  public static List<String> families() {
    return TABLE.values().stream().map(Listed::family).distinct().toList();
  }

  public static List<Profile> family(String family) {
    return TABLE.values().stream()
        .filter(listed -> listed.family().equalsIgnoreCase(family))
        .map(Catalogue::made)
        .sorted(Comparator.comparingDouble(profile -> profile.properties().area()))
        .toList();
  }

  private static String unlistedFamily(Name name) {
    return List.of("RHS", "SHS", "CHS").contains(name.letters()) ? name.letters() : "";
  }

  private static Profile made(Listed listed) {
    return MADE.computeIfAbsent(
        listed,
        key ->
            new Profile(
                key.name(),
                key.name(),
                key.family(),
                key.plates(),
                Geometry.properties(key.plates())));
  }

  private static Optional<Name> closest(Name name) {
    return TABLE.keySet().stream()
        .filter(
            known ->
                known.letters().equals(name.letters())
                    && known.sizes().size() == name.sizes().size())
        .min(Comparator.comparingDouble(name::distance));
  }

  private static String nearest(String typed) {
    Optional<String> near =
        Name.of(typed)
            .map(name -> inInches(name).orElse(name))
            .flatMap(Catalogue::closest)
            .map(TABLE::get)
            .map(Listed::name)
            .or(
                () ->
                    Words.near(
                        typed.replace(" ", ""),
                        TABLE.values().stream().map(Listed::name).toList()));
    return near.map(name -> "Did you mean " + name + "? ")
            .orElse("The families are " + String.join(", ", families()) + ". ")
        + Dimensioned.FORMS;
  }

  private static Optional<Name> inInches(Name name) {
    Integer depth = METRIC_W.get(name.sizes().get(0).intValue());
    return depth == null
            || !name.letters().equals("W")
            || name.sizes().size() != 2
            || name.radius().isPresent()
        ? Optional.empty()
        : Optional.of(
            new Name(
                "W",
                List.of((double) depth, name.sizes().get(1) / KG_PER_M_IN_LB_PER_FT),
                Optional.empty()));
  }

  /**
   * A W shape by its depth in mm and its mass in kg/m, which catalogues round in their own ways.
   */
  private static Optional<Listed> metric(Name name) {
    return inInches(name)
        .flatMap(inches -> closest(inches).filter(known -> known.distance(inches) < 0.015))
        .map(TABLE::get);
  }

  private static Map<Name, Listed> read() {
    Map<Name, Listed> table = new LinkedHashMap<>();
    try (InputStream stream =
        Objects.requireNonNull(Catalogue.class.getResourceAsStream("profiles.txt"))) {
      List<String> heading = List.of();
      for (String line :
          new String(stream.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("[")) {
          heading = Words.split(line.substring(1, line.length() - 1));
        } else if (!line.startsWith("#")) {
          Listed listed = row(heading, Words.split(line));
          table.put(Name.of(listed.name()).orElseThrow(), listed);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return table;
  }

  private static Listed row(List<String> heading, List<String> cells) {
    Unit unit = Unit.named(heading.get(3));
    double[] s =
        Arrays.copyOf(
            cells.stream().skip(1).mapToDouble(cell -> unit.of(Double.parseDouble(cell))).toArray(),
            6);
    double slope =
        switch (heading.get(0)) {
          case "UPN" -> s[0] <= 0.3 + 1e-9 ? 0.08 : 0.05;
          case "C" -> 1.0 / 6;
          default -> 0;
        };
    return new Listed(
        cells.get(0),
        heading.get(0),
        new Plates(
            Form.valueOf(heading.get(1)),
            Plates.Making.valueOf(heading.get(2)),
            s[0],
            s[1],
            s[2],
            s[3],
            s[4],
            s[5],
            slope));
  }
}
