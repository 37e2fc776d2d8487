package org.prumo.us.site;

import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Bluff;
import org.prumo.site.api.Framework;
import org.prumo.site.api.Units;
import org.prumo.site.spi.Gust;
import org.prumo.site.spi.WindRules;

/** The velocity pressure and the gust-effect factor of ASCE 7-16, chapter 26. */
final class Wind implements WindRules {
  /** A row of table 26.11-1, in metres. */
  private record Exposure(
      double alpha,
      double gradient,
      double meanPower,
      double meanFactor,
      double turbulence,
      double scale,
      double scalePower,
      double lowest) {}

  private static final Map<String, Exposure> EXPOSURES =
      Map.of(
          "B", new Exposure(7, 365.76, 1 / 4.0, 0.45, 0.30, 97.54, 1 / 3.0, 9.14),
          "C", new Exposure(9.5, 274.32, 1 / 6.5, 0.65, 0.20, 152.4, 1 / 5.0, 4.57),
          "D", new Exposure(11.5, 213.36, 1 / 9.0, 0.80, 0.15, 198.12, 1 / 8.0, 2.13));

  private static final double HALF_AIR = Unit.KG_PER_M3.of(0.613);
  private static final double FIFTEEN_FEET = 4.572;
  private static final double PEAK = 3.4;

  private static final Attribute<Double> SPEED =
      Attribute.between(
          "vb",
          Units.SPEED,
          1,
          150,
          "V, the basic wind speed of the risk category: the 3-second gust at 10 m, at strength level.");
  private static final Attribute<String> EXPOSURE =
      Attribute.choice(
          "exposure", List.of("B", "C", "D"), "The exposure: B suburbs, C open country, D water.");
  private static final Attribute<Double> TOPOGRAPHY =
      Attribute.between("Kzt", NONE, 1, 3, "The topographic factor.").orElse("1");
  private static final Attribute<Double> DIRECTIONALITY =
      Attribute.between("Kd", NONE, 0.85, 1, "The directionality factor.").orElse("0.85");
  private static final Attribute<Double> ELEVATION =
      Attribute.between("elevation", Unit.M, -500, 6000, "Of the ground above sea level.")
          .orElse("0");
  static final List<Attribute<?>> KEYS =
      List.of(SPEED, EXPOSURE, TOPOGRAPHY, DIRECTIONALITY, ELEVATION);
  static final Attribute<Double> DAMPING =
      Attribute.between(
              "damping",
              NONE,
              0.001,
              0.2,
              "The fraction of critical damping; 0.02 for concrete and otherwise 0.01 if left out.")
          .optional();

  static Clause clause(String reference) {
    return new Clause("ASCE 7-16", reference);
  }

  private static Exposure exposure(Fields site) {
    return Objects.requireNonNull(EXPOSURES.get(site.get(EXPOSURE)));
  }

  @Override
  public double pressure(Fields site, double z, Calculation calc) {
    Exposure exposure = exposure(site);
    double speed = calc.given("V", site.get(SPEED), Units.SPEED, "the basic wind speed");
    calc.given("α", exposure.alpha(), NONE, "for exposure " + site.get(EXPOSURE));
    calc.given("zg", exposure.gradient(), Unit.M, "its gradient height");
    double height =
        calc.given(
            "z",
            Math.min(Math.max(z, FIFTEEN_FEET), exposure.gradient()),
            Unit.M,
            "the height, from 15 ft to zg");
    double kz =
        calc.step(
            "Kz",
            "2.01·(z/zg)^(2/α)",
            2.01 * Math.pow(height / exposure.gradient(), 2 / exposure.alpha()),
            NONE,
            clause("table 26.10-1"));
    double kzt = calc.given("Kzt", site.get(TOPOGRAPHY), NONE, "the topographic factor");
    double kd = calc.given("Kd", site.get(DIRECTIONALITY), NONE, "the directionality factor");
    double elevation = calc.given("ze", site.get(ELEVATION), Unit.M, "the ground's elevation");
    double ke =
        calc.step(
            "Ke",
            "exp(−0.000119·ze)",
            Math.exp(-0.000119 * elevation),
            NONE,
            clause("table 26.9-1"));
    return calc.step(
        "qz",
        "0.613 kg/m³·Kz·Kzt·Kd·Ke·V²",
        HALF_AIR * kz * kzt * kd * ke * speed * speed,
        Unit.KN_PER_M2,
        clause("(26.10-1)"));
  }

  @Override
  public Gust on(Fields site, Bluff body, Calculation calc) {
    pressure(site, body.height(), calc);
    calc.given(
        "n1",
        body.frequency(),
        Units.HERTZ,
        "the first frequency; below 1 Hz a building is flexible");
    double gust =
        body.frequency() >= 1
            ? calc.step("G", "0.85", 0.85, NONE, clause("26.11.1"))
            : flexible(site, body, calc);
    return new Pressures(site, body, z -> pressure(site, z, Calculation.QUIET), gust, calc);
  }

  private static double flexible(Fields site, Bluff body, Calculation calc) {
    Exposure exposure = exposure(site);
    Clause clause = clause("26.11.5");
    double n = body.frequency();
    double h = calc.given("h", body.height(), Unit.M, "the height");
    double b = calc.given("B", body.breadth(), Unit.M, "the breadth");
    double z =
        calc.step(
            "zm",
            "max(0.6·h, " + exposure.lowest() + " m)",
            Math.max(0.6 * h, exposure.lowest()),
            Unit.M,
            clause);
    double intensity =
        calc.step(
            "Iz",
            exposure.turbulence() + "·(10 m/zm)^(1/6)",
            exposure.turbulence() * Math.pow(10 / z, 1.0 / 6),
            NONE,
            clause);
    double scale =
        calc.step(
            "Lz",
            exposure.scale() + " m·(zm/10 m)^" + Quantity.figures(exposure.scalePower()),
            exposure.scale() * Math.pow(z / 10, exposure.scalePower()),
            Unit.M,
            clause);
    double q =
        calc.step(
            "Q",
            "1/√(1 + 0.63·((B + h)/Lz)^0.63)",
            1 / Math.sqrt(1 + 0.63 * Math.pow((b + h) / scale, 0.63)),
            NONE,
            clause);
    double mean =
        calc.step(
            "Vz",
            exposure.meanFactor() + "·(zm/10 m)^" + Quantity.figures(exposure.meanPower()) + "·V",
            exposure.meanFactor() * Math.pow(z / 10, exposure.meanPower()) * site.get(SPEED),
            Units.SPEED,
            clause);
    double r = resonant(site, body, scale, mean, calc);
    double root = Math.sqrt(2 * Math.log(3600 * n));
    double gr =
        calc.step(
            "gR",
            "√(2·ln(3600 s·n1)) + 0.577/√(2·ln(3600 s·n1))",
            root + 0.577 / root,
            NONE,
            clause);
    return calc.step(
        "G",
        "0.925·(1 + 1.7·Iz·√((3.4·Q)² + (gR·R)²))/(1 + 1.7·3.4·Iz)",
        0.925 * (1 + 1.7 * intensity * Math.hypot(PEAK * q, gr * r)) / (1 + 1.7 * PEAK * intensity),
        NONE,
        clause);
  }

  private static double resonant(
      Fields site, Bluff body, double scale, double mean, Calculation calc) {
    Clause clause = clause("26.11.5");
    double n = body.frequency();
    double h = body.height();
    double b = body.breadth();
    double depth = calc.given("L", body.depth(), Unit.M, "the depth");
    double damping =
        calc.given(
            "β",
            site.find(DAMPING).orElse(body.framework() == Framework.CONCRETE ? 0.02 : 0.01),
            NONE,
            "the damping ratio");
    double reduced = calc.step("N1", "n1·Lz/Vz", n * scale / mean, NONE, clause);
    double rn =
        calc.step(
            "Rn",
            "7.47·N1/(1 + 10.3·N1)^(5/3)",
            7.47 * reduced / Math.pow(1 + 10.3 * reduced, 5.0 / 3),
            NONE,
            clause);
    calc.remark("f(η) is 1/η − (1 − exp(−2·η))/(2·η²).");
    double rh = calc.step("Rh", "f(4.6·n1·h/Vz)", admittance(4.6 * n * h / mean), NONE, clause);
    double rb = calc.step("RB", "f(4.6·n1·B/Vz)", admittance(4.6 * n * b / mean), NONE, clause);
    double rl =
        calc.step("RL", "f(15.4·n1·L/Vz)", admittance(15.4 * n * depth / mean), NONE, clause);
    return calc.step(
        "R",
        "√(Rn·Rh·RB·(0.53 + 0.47·RL)/β)",
        Math.sqrt(rn * rh * rb * (0.53 + 0.47 * rl) / damping),
        NONE,
        clause);
  }

  private static double admittance(double eta) {
    return 1 / eta + Math.expm1(-2 * eta) / (2 * eta * eta);
  }

  /** The load factor that 50-year wind had until the 2010 edition moved it into the speeds. */
  @Override
  public double level() {
    return 1.6;
  }

  /** Cases 2, 3 and 4 of figure 27.3-8. */
  @Override
  public List<Turn> turns(Fields site) {
    return List.of(new Turn(0.75, 0, 0.15), new Turn(0.75, 0.75, 0), new Turn(0.563, 0.563, 0.15));
  }
}
