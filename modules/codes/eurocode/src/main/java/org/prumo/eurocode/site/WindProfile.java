package org.prumo.eurocode.site;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Units;

/** The wind's speed and turbulence by height, section 4. */
record WindProfile(double basic, double roughness, double lowest, double orography) {
  /** The height up to which the profile holds. */
  static final double HIGHEST = 200;

  private static final double AIR = Unit.KG_PER_M3.of(1.25);

  /** For each terrain, z0 and zmin: table 4.1, and the Portuguese annex's. */
  private static final Map<String, List<Double>> RECOMMENDED =
      Map.of(
          "0",
          List.of(0.003, 1.0),
          "I",
          List.of(0.01, 1.0),
          "II",
          List.of(0.05, 2.0),
          "III",
          List.of(0.3, 5.0),
          "IV",
          List.of(1.0, 10.0));

  private static final Map<String, List<Double>> PORTUGUESE =
      Map.of(
          "I",
          List.of(0.005, 1.0),
          "II",
          List.of(0.05, 3.0),
          "III",
          List.of(0.3, 8.0),
          "IV",
          List.of(1.0, 15.0));

  private static final Attribute<Double> SPEED =
      Attribute.between(
          "vb",
          Units.SPEED,
          1,
          100,
          "The basic wind speed: the 10-minute mean at 10 m, with the factors for direction and season.");
  private static final Attribute<String> ZONE =
      Attribute.choice(
              "zone", List.of("A", "B"), "The wind zone, instead of vb: A is 27 m/s and B is 30.")
          .optional();
  private static final Attribute<String> TERRAIN =
      Attribute.choice(
          "terrain",
          List.of("0", "I", "II", "III", "IV"),
          "The terrain category, from 0 at sea to IV in a city.");
  private static final Attribute<String> PORTUGUESE_TERRAIN =
      Attribute.choice(
          "terrain",
          List.of("I", "II", "III", "IV"),
          "The terrain category, from I on the coast to IV in a city.");
  private static final Attribute<Double> OROGRAPHY =
      Attribute.between("co", Unit.NONE, 1, 2, "The orography factor, for a hill or a cliff.")
          .orElse("1");

  static List<Attribute<?>> keys(boolean portuguese) {
    return portuguese
        ? List.of(ZONE, SPEED.optional(), PORTUGUESE_TERRAIN, OROGRAPHY)
        : List.of(SPEED, TERRAIN, OROGRAPHY);
  }

  static WindProfile of(Fields site, boolean portuguese, Calculation calc) {
    if (site.has(ZONE) == site.has(SPEED)) {
      throw site.error("give either zone or vb.");
    }
    double basic =
        site.find(ZONE)
            .map(zone -> zone.equals("A") ? 27.0 : 30.0)
            .orElseGet(() -> site.get(SPEED));
    String terrain = site.get(TERRAIN);
    List<Double> row = Objects.requireNonNull((portuguese ? PORTUGUESE : RECOMMENDED).get(terrain));
    return new WindProfile(
        calc.given("vb", basic, Units.SPEED, "the basic wind speed"),
        calc.given("z0", row.get(0), Unit.M, "the roughness of terrain " + terrain),
        calc.given("zmin", row.get(1), Unit.M, "its least height"),
        calc.given("co", site.get(OROGRAPHY), Unit.NONE, "the orography factor"));
  }

  static Clause clause(String reference) {
    return new Clause("EN 1991-1-4", reference);
  }

  /** The mean speed at a height that is known to the working by a symbol. */
  double mean(double z, String symbol, Calculation calc) {
    double kr =
        calc.step(
            "kr",
            "0.19·(z0/0.05 m)^0.07",
            0.19 * Math.pow(roughness / 0.05, 0.07),
            Unit.NONE,
            clause("(4.5)"));
    double cr =
        calc.step(
            "cr",
            "kr·ln(max(" + symbol + ", zmin)/z0)",
            kr * logarithm(z),
            Unit.NONE,
            clause("(4.4)"));
    return calc.step("vm", "cr·co·vb", cr * orography * basic, Units.SPEED, clause("(4.3)"));
  }

  double turbulence(double z, String symbol, Calculation calc) {
    return calc.step(
        "Iv",
        "1/(co·ln(max(" + symbol + ", zmin)/z0))",
        1 / (orography * logarithm(z)),
        Unit.NONE,
        clause("(4.7)"));
  }

  private double logarithm(double z) {
    return Math.log(Math.max(z, lowest) / roughness);
  }

  double peak(double z, Calculation calc) {
    calc.given("z", z, Unit.M, "the height");
    calc.given("ρ", AIR, Unit.KG_PER_M3, "the density of air");
    double mean = mean(z, "z", calc);
    double turbulence = turbulence(z, "z", calc);
    return calc.step(
        "qp",
        "(1 + 7·Iv)·ρ·vm²/2",
        (1 + 7 * turbulence) * AIR * mean * mean / 2,
        Unit.KN_PER_M2,
        clause("(4.8)"));
  }
}
