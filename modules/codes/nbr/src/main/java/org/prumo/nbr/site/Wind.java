package org.prumo.nbr.site;

import java.util.List;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Bluff;
import org.prumo.site.api.Units;
import org.prumo.site.spi.Gust;
import org.prumo.site.spi.WindRules;

/** The wind's speed and pressure by NBR 6123:1988, sections 4 and 5. */
final class Wind implements WindRules {
  private static final List<String> TERRAINS = List.of("I", "II", "III", "IV", "V");
  private static final List<String> CLASSES = List.of("A", "B", "C");

  /** Table 1. For each terrain: the gradient height, then b and p for each class. */
  private static final double[][] PROFILES = {
    {250, 1.10, 0.06, 1.11, 0.065, 1.12, 0.07},
    {300, 1.00, 0.085, 1.00, 0.09, 1.00, 0.10},
    {350, 0.94, 0.10, 0.94, 0.105, 0.93, 0.115},
    {420, 0.86, 0.12, 0.85, 0.125, 0.84, 0.135},
    {500, 0.74, 0.15, 0.73, 0.16, 0.71, 0.175}
  };

  private static final double[] GUST_FACTORS = {1, 0.98, 0.95};
  private static final double HALF_AIR = Unit.KG_PER_M3.of(0.613);

  private static final Attribute<Double> SPEED =
      Attribute.between(
          "vb", Units.SPEED, 1, 100, "V0, the basic wind speed: the 3-second gust at 10 m.");
  private static final Attribute<String> TERRAIN =
      Attribute.choice(
          "terrain", TERRAINS, "The terrain category, from I at sea to V in a city centre.");
  private static final Attribute<String> CLASS =
      Attribute.choice(
              "class",
              CLASSES,
              "A for a face up to 20 m, B up to 50 m, C beyond; a building's is found from its size.")
          .optional();
  private static final Attribute<Double> TOPOGRAPHY =
      Attribute.between("S1", Unit.NONE, 0.9, 2, "The topographic factor.").orElse("1");
  private static final Attribute<Double> STATISTICAL =
      Attribute.between("S3", Unit.NONE, 0.5, 2, "The statistical factor.").orElse("1");
  static final List<Attribute<?>> KEYS = List.of(SPEED, TERRAIN, CLASS, TOPOGRAPHY, STATISTICAL);

  static Clause clause(String reference) {
    return new Clause("NBR 6123:1988", reference);
  }

  @Override
  public double pressure(Fields site, double z, Calculation calc) {
    return pressure(site, site.get(CLASS), z, calc);
  }

  private static double pressure(Fields site, String size, double z, Calculation calc) {
    String terrain = site.get(TERRAIN);
    double[] row = PROFILES[TERRAINS.indexOf(terrain)];
    int column = CLASSES.indexOf(size);
    double basic = calc.given("V0", site.get(SPEED), Units.SPEED, "the basic wind speed");
    double s1 = calc.given("S1", site.get(TOPOGRAPHY), Unit.NONE, "the topographic factor");
    double s3 = calc.given("S3", site.get(STATISTICAL), Unit.NONE, "the statistical factor");
    double b =
        calc.given(
            "b", row[1 + 2 * column], Unit.NONE, "for terrain " + terrain + " and class " + size);
    double p = calc.given("p", row[2 + 2 * column], Unit.NONE, "");
    double gust = calc.given("Fr", GUST_FACTORS[column], Unit.NONE, "the gust factor");
    double lowest = terrain.equals("V") ? 10 : 5;
    double height =
        calc.given(
            "z",
            Math.min(Math.max(z, lowest), row[0]),
            Unit.M,
            "the height, within the range of table 2");
    double s2 =
        calc.step(
            "S2",
            "b·Fr·(z/10 m)^p",
            b * gust * Math.pow(height / 10, p),
            Unit.NONE,
            clause("5.3.3"));
    double speed = calc.step("Vk", "V0·S1·S2·S3", basic * s1 * s2 * s3, Units.SPEED, clause("4.2"));
    return calc.step(
        "q", "0.613 kg/m³·Vk²", HALF_AIR * speed * speed, Unit.KN_PER_M2, clause("4.2"));
  }

  @Override
  public Gust on(Fields site, Bluff body, Calculation calc) {
    double largest = Math.max(body.breadth(), body.height());
    String size = site.find(CLASS).orElse(largest <= 20 ? "A" : largest <= 50 ? "B" : "C");
    pressure(site, size, body.height(), calc);
    return new Pressures(site, body, z -> pressure(site, size, z, Calculation.QUIET), calc);
  }

  @Override
  public List<Turn> turns(Fields site) {
    double eccentricity = site.get(Pressures.ECCENTRICITY);
    return eccentricity == 0 ? List.of() : List.of(new Turn(1, 0, eccentricity));
  }
}
