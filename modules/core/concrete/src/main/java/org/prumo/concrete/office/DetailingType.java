package org.prumo.concrete.office;

import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Ageing;
import org.prumo.concrete.api.Detailing;
import org.prumo.concrete.api.Exposure;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;
import org.prumo.model.api.ValueType;
import org.prumo.model.spi.SettingsType;

/** Reads a model's {@code detailing}. It is public only to be a service. */
@ServiceProvider(service = SettingsType.class)
public final class DetailingType implements SettingsType {
  private static final double THINNEST = Unit.MM.of(4);
  private static final double THICKEST = Unit.MM.of(60);

  private static final Attribute<List<List<Double>>> BARS =
      sizes("bars", "The diameters of main bars to choose from.").orElse("10 12 16 20 25 32");
  private static final Attribute<List<List<Double>>> LINKS =
      sizes("links", "The diameters of links to choose from.").orElse("6 8 10 12");
  private static final Attribute<Double> CLOSEST =
      Attribute.between("linkSpacingMin", Unit.M, 0.03, 0.3, "The least spacing of links.")
          .orElse("50 mm");
  private static final Attribute<Double> WIDEST =
      Attribute.between("linkSpacingMax", Unit.M, 0.05, 0.8, "The greatest spacing of links.")
          .orElse("300 mm");
  private static final Attribute<Double> STEP =
      Attribute.between("spacingStep", Unit.M, 0.001, 0.1, "What spacings are a multiple of.")
          .orElse("25 mm");
  private static final Attribute<Double> STOCK =
      Attribute.between("stockLength", Unit.M, 4, 30, "The longest bar that can be had.")
          .orElse("12");
  private static final Attribute<Integer> LAYERS =
      Attribute.count("layers", 1, 6, "The most layers of bars at one face of a beam.").orElse("4");
  private static final Attribute<String> EXPOSURE =
      Attribute.text("exposure", "A class for each code, such as XC3 II; else a dry interior.")
          .optional();
  private static final Attribute<Double> HUMIDITY =
      Attribute.between("humidity", Unit.PERCENT, 20, 100, "The air's relative humidity.")
          .orElse("50");
  private static final Attribute<Double> LOADED_AT =
      Attribute.between("ageAtLoading", Unit.DAY, 1, 3650, "The concrete's age when first loaded.")
          .orElse("28");
  private static final Attribute<Boolean> BRITTLE =
      Attribute.flag(
          "brittleFinishes", false, "Whether floors carry walls that deflection could crack.");

  private static Attribute<List<List<Double>>> sizes(String name, String help) {
    return Attribute.of(name, new ValueType.Rows(List.of(Unit.MM)), help);
  }

  @Override
  public Schema schema() {
    return Schema.of(
        "detailing",
        "How the office details reinforced concrete, and what it is exposed to.",
        BARS,
        LINKS,
        CLOSEST,
        WIDEST,
        STEP,
        STOCK,
        LAYERS,
        EXPOSURE,
        HUMIDITY,
        LOADED_AT,
        BRITTLE);
  }

  @Override
  public Object read(Fields fields) {
    Exposure exposure = fields.find(EXPOSURE).map(Exposure::of).orElse(Exposure.UNSTATED);
    Optional<String> fault = exposure.fault();
    if (fault.isPresent()) {
      throw fields.error(EXPOSURE, fault.get());
    }
    Detailing detailing =
        new Detailing(
            diameters(fields, BARS),
            diameters(fields, LINKS),
            fields.get(CLOSEST),
            fields.get(WIDEST),
            fields.get(STEP),
            fields.get(STOCK),
            fields.get(LAYERS),
            exposure,
            new Ageing(fields.get(HUMIDITY), fields.get(LOADED_AT)),
            fields.get(BRITTLE));
    if (detailing.spacingUpTo(detailing.widestLinks()) < detailing.closestLinks() - 1e-9) {
      throw fields.error(
          "no multiple of spacingStep lies between linkSpacingMin and linkSpacingMax.");
    }
    return detailing;
  }

  private static List<Double> diameters(Fields fields, Attribute<List<List<Double>>> attribute) {
    List<Double> sizes = fields.get(attribute).stream().map(row -> row.get(0)).toList();
    if (sizes.isEmpty() || sizes.stream().anyMatch(size -> size < THINNEST || size > THICKEST)) {
      throw fields.error(attribute, "list diameters from 4 to 60 mm, with spaces between.");
    }
    return sizes;
  }
}
