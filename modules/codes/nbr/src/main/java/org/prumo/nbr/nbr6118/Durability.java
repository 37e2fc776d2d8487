package org.prumo.nbr.nbr6118;

import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.concrete.api.Exposure;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.spi.DurabilityRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Classes of aggressiveness, with their cover and concrete: sections 6 and 7. */
final class Durability implements DurabilityRules {
  static final List<String> CLASSES = List.of("I", "II", "III", "IV");

  private static final List<Attribute<Double>> BEAM_COVER =
      covers("cover", "beams and columns", 25, 30, 40, 50);
  private static final List<Attribute<Double>> SLAB_COVER =
      covers("slabCover", "slabs", 20, 25, 35, 45);
  private static final double[] STRENGTH = {20, 25, 30, 40};
  static final List<Attribute<Double>> PARAMETERS =
      Stream.concat(BEAM_COVER.stream(), SLAB_COVER.stream()).toList();

  private final Edition edition;
  private final Fields values;

  Durability(Edition edition, Fields values) {
    this.edition = edition;
    this.values = values;
  }

  private static List<Attribute<Double>> covers(String name, String members, int... millimetres) {
    return IntStream.range(0, CLASSES.size())
        .mapToObj(
            i ->
                Attribute.between(
                        name + CLASSES.get(i),
                        MM,
                        10,
                        100,
                        "Nominal cover of " + members + " in class " + CLASSES.get(i) + ".")
                    .orElse(Integer.toString(millimetres[i])))
        .toList();
  }

  /** The index of the most aggressive class that is named. */
  static int severity(Exposure exposure) {
    return exposure.among(CLASSES, "I").stream().mapToInt(CLASSES::indexOf).max().orElseThrow();
  }

  @Override
  public List<String> classes() {
    return CLASSES;
  }

  @Override
  public String describe(Exposure exposure) {
    return Collections.disjoint(exposure.words(), CLASSES)
        ? "No class of aggressiveness of NBR 6118 is given, so a dry interior is assumed: class I."
        : "The class of aggressiveness is " + CLASSES.get(severity(exposure)) + ".";
  }

  @Override
  public double cover(
      Exposure exposure, Grades grades, double bar, boolean slab, Calculation calc) {
    double tabled = values.get((slab ? SLAB_COVER : BEAM_COVER).get(severity(exposure)));
    calc.given("ctab", tabled, MM, "for the class of aggressiveness, table 7.2");
    calc.given("Ø", bar, MM, "diameter of the bar");
    double aggregate =
        calc.given("dmax", grades.concrete().aggregate(), MM, "size of the aggregate");
    return calc.step(
        "cnom",
        "max(ctab; Ø; dmax/1.2)",
        Math.max(tabled, Math.max(bar, aggregate / 1.2)),
        MM,
        edition.at("7.4.7"));
  }

  @Override
  public double leastStrength(Exposure exposure, Calculation calc) {
    return calc.given(
        "fck,min", STRENGTH[severity(exposure)], MPA, "for the class of aggressiveness, table 7.1");
  }
}
