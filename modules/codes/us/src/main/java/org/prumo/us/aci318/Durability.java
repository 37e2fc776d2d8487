package org.prumo.us.aci318;

import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.prumo.concrete.api.Exposure;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.spi.DurabilityRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Exposure, 19.3, and the cover of concrete cast in place, 20.5.1.3. */
final class Durability implements DurabilityRules {
  private static final List<String> CLASSES =
      List.of("F0", "F1", "F2", "F3", "S0", "S1", "S2", "S3", "W0", "W1", "W2", "C0", "C1", "C2");

  /** The least fc′ in ksi, where it is more than 2.5. */
  private static final Map<String, Double> STRENGTH =
      Map.of(
          "F1", 3.5, "F2", 4.5, "F3", 5.0, "S1", 4.0, "S2", 4.5, "S3", 4.5, "W2", 4.0, "C2", 5.0);

  private static final Attribute<Double> BEAM = cover("cover", "38.1", "beams and columns indoors");
  private static final Attribute<Double> SLAB = cover("slabCover", "19.05", "slabs indoors");
  private static final Attribute<Double> THIN =
      cover("weatherCoverThin", "38.1", "bars up to No. 5, in the weather or the ground");
  private static final Attribute<Double> THICK =
      cover("weatherCover", "50.8", "thicker bars, in the weather or the ground");
  static final List<Attribute<Double>> PARAMETERS = List.of(BEAM, SLAB, THIN, THICK);

  private final Fields values;

  Durability(Fields values) {
    this.values = values;
  }

  private static Attribute<Double> cover(String name, String value, String what) {
    return Attribute.between(name, MM, 10, 150, "The cover of " + what + ".").orElse(value);
  }

  private static List<String> own(Exposure exposure) {
    return exposure.among(CLASSES, "C0");
  }

  /** Any class above 0 means water, so it is taken as weather or ground. */
  private static boolean isWeathered(Exposure exposure) {
    return own(exposure).stream().anyMatch(word -> !word.endsWith("0"));
  }

  @Override
  public List<String> classes() {
    return CLASSES;
  }

  @Override
  public String describe(Exposure exposure) {
    if (Collections.disjoint(exposure.words(), CLASSES)) {
      return "No exposure class of ACI 318-19 is given, so a dry interior is assumed: F0, S0, W0 and C0.";
    }
    return "The exposure is "
        + String.join(" and ", own(exposure))
        + (isWeathered(exposure)
            ? ", with the cover for weather or contact with the ground."
            : ".");
  }

  @Override
  public double cover(
      Exposure exposure, Grades grades, double bar, boolean slab, Calculation calc) {
    Attribute<Double> indoors = slab && bar <= 0.036 ? SLAB : BEAM;
    Attribute<Double> outdoors = bar <= 0.016 + 1e-9 ? THIN : THICK;
    return calc.given(
        "cc",
        values.get(isWeathered(exposure) ? outdoors : indoors),
        MM,
        "specified cover, table 20.5.1.3.1");
  }

  @Override
  public double leastStrength(Exposure exposure, Calculation calc) {
    double least =
        own(exposure).stream()
            .filter(STRENGTH::containsKey)
            .mapToDouble(word -> STRENGTH.getOrDefault(word, 0.0) * Aci318.KSI)
            .max()
            .orElse(17);
    return calc.given("fc′,min", least, MPA, "for the exposure, table 19.3.2.1");
  }
}
