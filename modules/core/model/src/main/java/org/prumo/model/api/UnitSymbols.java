package org.prumo.model.api;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads products and quotients of the basic units. */
final class UnitSymbols {
  private record Basic(Dimension dimension, double size) {}

  private static final double KGF = 9.80665e-6;
  private static final double LBF = 4.4482216152605e-6;
  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;
  private static final Pattern FACTOR = Pattern.compile("([^0-9^]+|1)\\^?([2-6])?");
  private static final Pattern GLUED_MOMENT =
      Pattern.compile("(kn|mn|n|kgf|tf|kips?|lbf?)(mm|cm|m|ft|in)(?![a-z])");
  private static final Map<String, Basic> BASICS = basics();

  private UnitSymbols() {}

  private static Map<String, Basic> basics() {
    Map<String, Basic> all = new HashMap<>();
    add(all, Dimension.NONE, Map.of("1", 1.0, "%", 0.01, "‰", 0.001));
    add(
        all,
        new Dimension(0, 1, 0, 0, 0),
        Map.of("km", 1e3, "m", 1.0, "dm", 0.1, "cm", 0.01, "mm", 0.001, "in", INCH, "ft", FOOT));
    add(
        all,
        new Dimension(1, 0, 0, 0, 0),
        Map.of(
            "mn",
            1.0,
            "kn",
            1e-3,
            "dan",
            1e-5,
            "n",
            1e-6,
            "kgf",
            KGF,
            "tf",
            1e3 * KGF,
            "lbf lb",
            LBF,
            "kip kips",
            1e3 * LBF));
    add(all, new Dimension(1, -1, 0, 0, 0), Map.of("plf", LBF / FOOT, "klf", 1e3 * LBF / FOOT));
    double psi = LBF / (INCH * INCH);
    double psf = LBF / (FOOT * FOOT);
    add(
        all,
        new Dimension(1, -2, 0, 0, 0),
        Map.of(
            "gpa", 1e3, "mpa", 1.0, "kpa", 1e-3, "pa", 1e-6, "psi", psi, "ksi", 1e3 * psi, "psf",
            psf, "ksf", 1e3 * psf));
    add(all, new Dimension(1, -3, 0, 0, 0), Map.of("pcf", psf / FOOT));
    add(all, new Dimension(1, -1, 2, 0, 0), Map.of("kg", 1e-6, "t", 1e-3));
    add(
        all,
        new Dimension(0, 0, 1, 0, 0),
        Map.of(
            "s",
            1.0,
            "h",
            3600.0,
            "d day days dias",
            86400.0,
            "month months",
            30 * 86400.0,
            "year years",
            365 * 86400.0));
    add(all, new Dimension(0, 0, -1, 0, 0), Map.of("hz", 1.0));
    add(all, new Dimension(0, 1, -1, 0, 0), Map.of("mph", 5280 * FOOT / 3600));
    add(all, new Dimension(0, 0, 0, 1, 0), Map.of("°c c k", 1.0, "°f", 5.0 / 9));
    add(
        all,
        new Dimension(0, 0, 0, 0, 1),
        Map.of("rad", 1.0, "mrad", 1e-3, "deg ° degrees", Math.PI / 180));
    return Map.copyOf(all);
  }

  private static void add(Map<String, Basic> all, Dimension dimension, Map<String, Double> sizes) {
    sizes.forEach(
        (names, size) ->
            Words.split(names).forEach(name -> all.put(name, new Basic(dimension, size))));
  }

  /** Letter case is ignored: no two units in structural use differ only by it. */
  static Optional<Unit> parse(String symbol) {
    String plain =
        symbol
            .strip()
            .toLowerCase(Locale.ROOT)
            .replace('²', '2')
            .replace('³', '3')
            .replace('⁴', '4')
            .replace('º', '°');
    String[] sides = GLUED_MOMENT.matcher(plain).replaceAll("$1.$2").split("/", -1);
    Dimension dimension = Dimension.NONE;
    double size = 1;
    for (int side = 0; side < sides.length; side++) {
      for (String factor : sides[side].strip().split("[.·*\\-\\s]+", -1)) {
        Matcher parts = FACTOR.matcher(factor);
        Basic basic = parts.matches() ? BASICS.get(parts.group(1)) : null;
        if (basic == null) {
          return Optional.empty();
        }
        int power =
            (parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2))) * (side == 0 ? 1 : -1);
        dimension = dimension.times(basic.dimension(), power);
        size *= Math.pow(basic.size(), power);
      }
    }
    return Optional.of(new Unit(symbol.strip(), dimension, size));
  }
}
