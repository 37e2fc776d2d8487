package org.prumo.eurocode.en1992;

import static org.prumo.model.api.Unit.DAY;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PERCENT;
import static org.prumo.model.api.Unit.PER_MILLE;

import org.prumo.concrete.api.Ageing;
import org.prumo.concrete.api.Grades;
import org.prumo.design.api.Calculation;

/** Final creep and shrinkage at 20 °C: 3.1.4 and annex B. */
final class Creep {
  private static final double DRIEST = 0.4;

  private Creep() {}

  private static double fcm(Grades grades, Calculation calc) {
    return calc.step("fcm", "fck + 8", Strengths.fck(grades, calc) + 8, MPA, Strengths.TABLE);
  }

  private static double humidity(Ageing ageing, Calculation calc) {
    if (ageing.humidity() < DRIEST - 1e-9) {
      calc.remark("The rules for creep and shrinkage hold for a humidity of 40 % to 100 %.");
      return Double.NaN;
    }
    return calc.given("RH", ageing.humidity(), PERCENT, "relative humidity");
  }

  /** −1, 0 or 1, for the classes S, N and R. */
  private static int speed(Grades grades) {
    return switch (grades.concrete().cement()) {
      case "slow" -> -1;
      case "rapid" -> 1;
      default -> 0;
    };
  }

  static double coefficient(Grades grades, double size, Ageing ageing, Calculation calc) {
    double fcm = fcm(grades, calc);
    double humidity = humidity(ageing, calc);
    calc.given("h0", size, MM, "notional size");
    double days = DAY.express(calc.given("t0", ageing.loadedAt(), DAY, "age at loading"));
    double drying = (1 - humidity) / (0.1 * Math.cbrt(MM.express(size)));
    double air =
        fcm <= 35
            ? calc.step("φRH", "1 + (1 − RH)/(0.1·h0^(1/3))", 1 + drying, NONE, En1992.at("(B.3a)"))
            : calc.step(
                "φRH",
                "(1 + (1 − RH)/(0.1·h0^(1/3))·(35/fcm)^0.7)·(35/fcm)^0.2",
                (1 + drying * Math.pow(35 / fcm, 0.7)) * Math.pow(35 / fcm, 0.2),
                NONE,
                En1992.at("(B.3b)"));
    double strength =
        calc.step("βfcm", "16.8/√fcm", 16.8 / Math.sqrt(fcm), NONE, En1992.at("(B.4)"));
    double speed = calc.given("αcem", speed(grades), NONE, "for the class of cement");
    double adjusted = Math.max(0.5, days * Math.pow(9 / (2 + Math.pow(days, 1.2)) + 1, speed));
    calc.step(
        "t0,adj",
        "max(t0·(9/(2 + t0^1.2) + 1)^αcem; 0.5)",
        DAY.of(adjusted),
        DAY,
        En1992.at("(B.9)"));
    double age =
        calc.step(
            "βt0",
            "1/(0.1 + t0,adj^0.2)",
            1 / (0.1 + Math.pow(adjusted, 0.2)),
            NONE,
            En1992.at("(B.5)"));
    return calc.step("φ∞", "φRH·βfcm·βt0", air * strength * age, NONE, En1992.at("(B.2)"));
  }

  static double shrinkage(Grades grades, double size, Ageing ageing, Calculation calc) {
    double fcm = fcm(grades, calc);
    double humidity = humidity(ageing, calc);
    calc.given("h0", size, MM, "notional size");
    int speed = speed(grades);
    double first =
        calc.given("αds1", speed < 0 ? 3 : 4 + 2 * speed, NONE, "for the class of cement");
    double second = calc.given("αds2", 0.12 - 0.01 * speed, NONE, "for the class of cement");
    double air =
        calc.step(
            "βRH", "1.55·(1 − RH³)", 1.55 * (1 - Math.pow(humidity, 3)), NONE, En1992.at("(B.12)"));
    double drying =
        calc.step(
            "εcd,0",
            "0.85·(220 + 110·αds1)·exp(−αds2·fcm/10)·10⁻⁶·βRH",
            0.85e-6 * (220 + 110 * first) * Math.exp(-second * fcm / 10) * air,
            PER_MILLE,
            En1992.at("(B.11)"));
    double kh = calc.given("kh", sizeFactor(size), NONE, "from table 3.3");
    double autogenous =
        calc.step(
            "εca",
            "2.5·(fck − 10)·10⁻⁶",
            2.5e-6 * (grades.fck() - 10),
            PER_MILLE,
            En1992.at("(3.12)"));
    return calc.step(
        "εcs", "kh·εcd,0 + εca", kh * drying + autogenous, PER_MILLE, En1992.at("(3.8)"));
  }

  private static double sizeFactor(double size) {
    if (size <= 0.2) {
      return Math.min(1, 1 - 1.5 * (size - 0.1));
    }
    return size <= 0.3 ? 0.85 - (size - 0.2) : Math.max(0.7, 0.75 - 0.25 * (size - 0.3));
  }
}
