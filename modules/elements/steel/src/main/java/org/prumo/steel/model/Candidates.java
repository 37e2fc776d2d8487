package org.prumo.steel.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.prumo.profiles.api.Profile;

/**
 * The profiles that sizing chooses from. A family's are worked out only when they are asked for.
 *
 * @param families of the catalogue
 * @param named single profiles
 */
record Candidates(List<String> families, List<Profile> named) implements Supplier<List<Profile>> {
  @Override
  public List<Profile> get() {
    return Stream.concat(
            families.stream().flatMap(family -> Profile.family(family).stream()), named.stream())
        .sorted(Comparator.comparingDouble(Profile::massPerMetre))
        .toList();
  }
}
