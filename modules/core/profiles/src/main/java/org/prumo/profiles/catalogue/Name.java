package org.prumo.profiles.catalogue;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prumo.model.api.Quantity;

/**
 * A profile's name, without the differences in how people type it.
 *
 * @param letters such as HEB
 * @param sizes its numbers in order, to three decimals
 * @param radius the root radius that follows an r, as in {@code I 400x180x13.5x8.6 r21}
 */
record Name(String letters, List<Double> sizes, Optional<Double> radius) {
  private static final Pattern PARTS =
      Pattern.compile("([A-ZØ]+)-?([0-9.][-0-9./X*]*?)(?:R([0-9.]+)|([ABM]|STD|XS|XXS))?");
  private static final Pattern SIZE =
      Pattern.compile("(?:(\\d+)-)?(\\d+\\.?\\d*|\\.\\d+)(?:/([1-9]\\d*))?");
  private static final Map<String, String> SYNONYMS =
      Map.of("UNP", "UPN", "Ø", "RD", "VS", "I", "CS", "I", "CVS", "I", "PS", "I");

  static Optional<Name> of(String typed) {
    String text =
        typed
            .toUpperCase(Locale.ROOT)
            .replace('×', 'X')
            .replace(',', '.')
            .replaceAll("(\\d)[\\s\\h]+(\\d+/)", "$1-$2")
            .replaceAll("(?<=\\d)[\\s\\h]+(?=\\d)", "X")
            .replaceAll("[\\s\\h_]", "")
            .replaceFirst("^HE-", "HE")
            .replaceFirst("-(?=[ABM]$)", "");
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String letters =
        SYNONYMS.getOrDefault(parts.group(1), parts.group(1))
            + Objects.toString(parts.group(4), "");
    List<Double> sizes = new ArrayList<>();
    for (String size : parts.group(2).split("[X*]", -1)) {
      Optional<Double> number = number(size);
      if (number.isEmpty()) {
        return Optional.empty();
      }
      sizes.add(number.get());
    }
    if (sizes.size() == 2 && (letters.equals("L") || letters.endsWith("SHS"))) {
      sizes.add(0, sizes.get(0));
    }
    Optional<Double> radius = Optional.ofNullable(parts.group(3)).flatMap(Name::number);
    return parts.group(3) != null && radius.isEmpty()
        ? Optional.empty()
        : Optional.of(new Name(letters, List.copyOf(sizes), radius));
  }

  private static Optional<Double> number(String text) {
    Matcher size = SIZE.matcher(text);
    if (!size.matches() || (size.group(1) != null && size.group(3) == null)) {
      return Optional.empty();
    }
    double value =
        Double.parseDouble(Objects.toString(size.group(1), "0"))
            + Double.parseDouble(size.group(2))
                / Double.parseDouble(Objects.toString(size.group(3), "1"));
    return Optional.of(Math.round(value * 1e3) / 1e3);
  }

  /** How unlike another name with the same letters and as many sizes it is. */
  double distance(Name other) {
    return IntStream.range(0, sizes.size())
        .mapToDouble(
            i ->
                abs(Math.log((sizes.get(i) + 1e-3) / (other.sizes.get(i) + 1e-3)))
                    * (i == 0 ? 10 : 1))
        .sum();
  }

  @Override
  public String toString() {
    return letters
        + " "
        + sizes.stream().map(Quantity::figures).collect(Collectors.joining("x"))
        + radius.map(size -> " r" + Quantity.figures(size)).orElse("");
  }
}
