package org.prumo.model.read;

import java.util.List;
import java.util.Set;
import org.prumo.model.api.AnalysisOptions;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;

/** The {@code analysis} entry. */
final class Options {
  private static final Attribute<String> PLANE =
      Attribute.choice(
              "plane",
              List.of("xz", "yz", "xy"),
              "The plane of a plane frame; nothing moves out of it.")
          .optional();
  private static final Attribute<Boolean> SHEAR =
      Attribute.flag(
          "shearDeformation", true, "Whether sections that have shear areas deform in shear.");
  private static final Attribute<Boolean> SECOND_ORDER =
      Attribute.flag(
          "secondOrder", false, "Whether combinations are solved on the deformed shape.");
  private static final Attribute<Boolean> BUCKLING =
      Attribute.flag(
          "buckling", false, "Whether each combination's critical load factor is found.");
  private static final Attribute<Integer> MODES =
      Attribute.count("modes", 0, 500, "How many modes of vibration to find.").orElse("0");

  static final Schema SCHEMA =
      Schema.of(
          "analysis", "How the model is analysed.", PLANE, SHEAR, SECOND_ORDER, BUCKLING, MODES);

  private Options() {}

  static AnalysisOptions read(Fields fields) {
    Set<Direction> held =
        switch (fields.find(PLANE).orElse("")) {
          case "xz" -> Set.of(Direction.UY, Direction.RX, Direction.RZ);
          case "yz" -> Set.of(Direction.UX, Direction.RY, Direction.RZ);
          case "xy" -> Set.of(Direction.UZ, Direction.RX, Direction.RY);
          default -> Set.of();
        };
    return new AnalysisOptions(
        held, fields.get(SHEAR), fields.get(SECOND_ORDER), fields.get(BUCKLING), fields.get(MODES));
  }
}
