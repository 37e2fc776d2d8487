package org.prumo.eurocode.en1992;

import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.prumo.concrete.api.Exposure;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.spi.DurabilityRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Cover, 4.4.1, and the indicative strength classes of annex E. */
final class Durability implements DurabilityRules {
  static final String DRY = "XC1";

  /** What a dry interior asks for when no class is stated, whatever the annex. */
  private static final double UNSTATED_STRENGTH = 20;

  /**
   * One exposure class.
   *
   * @param cover cmin,dur for structural class S4, table 4.4N
   * @param rewarded the fck from which the structural class falls by one, table 4.3N
   */
  private record Row(
      String name, Attribute<Double> cover, double rewarded, Attribute<Double> strength) {
    Row(String name, int cover, double rewarded, int strength) {
      this(
          name,
          Attribute.between("cover" + name, MM, 10, 100, "cmin,dur in " + name + ", for class S4.")
              .orElse(Integer.toString(cover)),
          rewarded,
          Attribute.between("fck" + name, MPA, 12, 90, "The least fck in " + name + ".")
              .orElse(Integer.toString(strength)));
    }
  }

  /** Frost and chemical attack have no cover of their own. They are wet, so take that of XC4. */
  private static final List<Row> ROWS =
      List.of(
          new Row("X0", 10, 30, 12),
          new Row("XC1", 15, 30, 20),
          new Row("XC2", 25, 35, 25),
          new Row("XC3", 25, 35, 30),
          new Row("XC4", 30, 40, 30),
          new Row("XD1", 35, 40, 30),
          new Row("XD2", 40, 40, 30),
          new Row("XD3", 45, 45, 35),
          new Row("XS1", 35, 40, 30),
          new Row("XS2", 40, 45, 35),
          new Row("XS3", 45, 45, 35),
          new Row("XF1", 30, 40, 30),
          new Row("XF2", 30, 40, 25),
          new Row("XF3", 30, 40, 30),
          new Row("XF4", 30, 40, 30),
          new Row("XA1", 30, 40, 30),
          new Row("XA2", 30, 40, 30),
          new Row("XA3", 30, 40, 35));

  static final List<String> CLASSES = ROWS.stream().map(Row::name).toList();

  private static final Attribute<Double> DEVIATION =
      Attribute.between("coverDeviation", MM, 0, 30, "Δcdev, the allowance for deviation.")
          .orElse("10");
  private static final Attribute<Double> STRUCTURAL_CLASS =
      En1992.parameter("structuralClass", "4", 1, 6, "4 for a life of 50 years, 6 for 100.");
  private static final Attribute<Double> REWARD =
      En1992.parameter(
          "strongConcreteClasses",
          "1",
          0,
          1,
          "The structural classes that a strong concrete saves.");
  static final List<Attribute<Double>> PARAMETERS =
      Stream.concat(
              Stream.of(DEVIATION, STRUCTURAL_CLASS, REWARD),
              Stream.concat(ROWS.stream().map(Row::cover), ROWS.stream().map(Row::strength)))
          .toList();

  private final Fields values;

  Durability(Fields values) {
    this.values = values;
  }

  @Override
  public List<String> classes() {
    return CLASSES;
  }

  private static boolean isStated(Exposure exposure) {
    return !Collections.disjoint(exposure.words(), CLASSES);
  }

  private static Stream<Row> rows(Exposure exposure) {
    List<String> own = exposure.among(CLASSES, DRY);
    return ROWS.stream().filter(row -> own.contains(row.name()));
  }

  @Override
  public String describe(Exposure exposure) {
    return isStated(exposure)
        ? "The exposure is " + String.join(" and ", exposure.among(CLASSES, DRY)) + "."
        : "No exposure class of EN 1992-1-1 is given, so a dry interior is assumed: the cover and"
            + " the cracks of XC1, and C20/25 at least.";
  }

  @Override
  public double cover(
      Exposure exposure, Grades grades, double bar, boolean slab, Calculation calc) {
    double structural = values.get(STRUCTURAL_CLASS) - (slab ? 1 : 0);
    double durable =
        rows(exposure)
            .mapToDouble(
                row ->
                    values.get(row.cover())
                        + 0.005
                            * (Math.max(
                                    1,
                                    structural
                                        - (grades.fck() >= row.rewarded() ? values.get(REWARD) : 0))
                                - 4))
            .max()
            .orElseThrow();
    calc.given("cmin,dur", Math.max(0.01, durable), MM, "for the exposure, tables 4.3N and 4.4N");
    double bond = bar + (grades.concrete().aggregate() > 0.032 ? 0.005 : 0);
    calc.given("cmin,b", bond, MM, "for bond, table 4.2");
    double deviation = calc.given("Δcdev", values.get(DEVIATION), MM, "allowance for deviation");
    return calc.step(
        "cnom",
        "max(cmin,b; cmin,dur; 10 mm) + Δcdev",
        Math.max(Math.max(bond, durable), 0.01) + deviation,
        MM,
        En1992.at("(4.1), (4.2)"));
  }

  @Override
  public double leastStrength(Exposure exposure, Calculation calc) {
    double least =
        rows(exposure).mapToDouble(row -> values.get(row.strength())).max().orElseThrow();
    return calc.given(
        "fck,min",
        isStated(exposure) ? least : Math.min(least, UNSTATED_STRENGTH),
        MPA,
        "for the exposure");
  }
}
