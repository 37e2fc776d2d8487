package org.prumo.model.read;

import java.util.List;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Material;
import org.prumo.model.api.Schema;
import org.prumo.model.api.SteelGrade;
import org.prumo.model.api.Unit;

/** The entries of {@code materials}. Their limits are there to catch a number in the wrong unit. */
final class Materials {
  private static final Attribute<Double> FCK =
      Attribute.between("fck", Unit.MPA, 5, 150, "Characteristic cylinder strength.");
  private static final Attribute<Double> AGGREGATE =
      Attribute.between("aggregate", Unit.MM, 4, 80, "Largest size of the aggregate.").orElse("20");
  private static final Attribute<String> ROCK =
      Attribute.choice(
              "rock",
              List.of("granite", "basalt", "limestone", "sandstone"),
              "The aggregate's rock; granite stands for gneiss and quartzite too.")
          .orElse("granite");
  private static final Attribute<String> CEMENT =
      Attribute.choice("cement", List.of("slow", "normal", "rapid"), "How fast the cement hardens.")
          .orElse("normal");
  private static final Attribute<Double> FYK =
      Attribute.between("fyk", Unit.MPA, 150, 1000, "Characteristic yield strength.");
  private static final Attribute<Double> FY =
      Attribute.between("fy", Unit.MPA, 100, 2000, "Yield strength. Give this or a grade.")
          .optional();
  private static final Attribute<Double> FU =
      Attribute.between("fu", Unit.MPA, 100, 2500, "Tensile strength.").optional();
  private static final Attribute<Double> MODULUS =
      Attribute.positive("E", Unit.MPA, "Modulus of elasticity.");
  private static final Attribute<Double> POISSON =
      Attribute.between("nu", Unit.NONE, 0, 0.5, "Poisson's ratio.").optional();
  private static final Attribute<Double> WEIGHT =
      Attribute.nonNegative("weight", Unit.KN_PER_M3, "Unit weight.").optional();
  private static final Attribute<Double> EXPANSION =
      Attribute.between("alpha", Unit.PER_CELSIUS, -1e-2, 1e-2, "Coefficient of thermal expansion.")
          .optional();
  private static final List<Attribute<?>> CONSTANTS =
      List.of(MODULUS.optional(), POISSON, WEIGHT, EXPANSION);

  static final Schema SCHEMA =
      Schema.of("materials", "Materials. Constants that are left out come from the code.")
          .holding(
              List.of(
                  Schema.of("concrete", "Concrete.", Attribute.ID, FCK, AGGREGATE, ROCK, CEMENT)
                      .and(CONSTANTS),
                  Schema.of("rebar", "Ribbed reinforcing bars.", Attribute.ID, FYK).and(CONSTANTS),
                  Schema.of("steel", "Structural steel.", Attribute.ID, FY, FU, SteelGrade.KEY)
                      .and(CONSTANTS),
                  Schema.of(
                      "elastic",
                      "A material that is only analysed.",
                      Attribute.ID,
                      MODULUS,
                      POISSON,
                      WEIGHT,
                      EXPANSION)));

  private Materials() {}

  static Material read(Fields fields) {
    Material.Given given =
        new Material.Given(
            fields.find(MODULUS),
            fields.find(POISSON),
            fields.find(WEIGHT),
            fields.find(EXPANSION));
    return switch (fields.tag()) {
      case "concrete" ->
          new Material.Concrete(
              fields.id(),
              fields.get(FCK),
              fields.get(AGGREGATE),
              fields.get(ROCK),
              fields.get(CEMENT),
              given);
      case "rebar" -> new Material.Rebar(fields.id(), fields.get(FYK), given);
      case "steel" -> SteelGrade.read(fields.id(), fields, FY, FU, given);
      default -> new Material.Elastic(fields.id(), given);
    };
  }
}
