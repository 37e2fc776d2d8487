package org.prumo.profiles.api;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Material;

/** The keys for {@link Piece.Details}, which elements and calculators share. */
public final class DetailKeys {
  private static final Attribute<Double> HOLES =
      Attribute.nonNegative(
              "holes", CM2, "The area that bolt holes take from the section in tension.")
          .optional();
  private static final Attribute<Double> SHEAR_LAG =
      Attribute.between(
              "shearLag",
              NONE,
              0.1,
              1,
              "The share of the net area that the end connections engage: U, Ct or β.")
          .optional();
  private static final Attribute<Double> STIFFENERS =
      Attribute.between(
              "stiffeners", M, 0.05, 100, "The spacing of the web's transverse stiffeners.")
          .optional();
  private static final Attribute<Boolean> ONE_LEG =
      Attribute.flag(
          "oneLeg",
          false,
          "Whether an angle is connected by its long leg alone, rather than loaded at its centroid.");

  private DetailKeys() {}

  /** The keys, with what an angle's connection is taken to be. */
  public static List<Attribute<?>> all(boolean oneLeg) {
    return List.of(HOLES, SHEAR_LAG, STIFFENERS, ONE_LEG.orElse(String.valueOf(oneLeg)));
  }

  /** The details, which must suit the profile and the steel. */
  public static Piece.Details read(Fields fields, Profile profile, Material.Steel steel) {
    Piece.Details details =
        new Piece.Details(
            fields.find(HOLES).orElse(0.0),
            fields.find(SHEAR_LAG).orElse(1.0),
            fields.find(STIFFENERS).orElse(Double.POSITIVE_INFINITY),
            fields.get(ONE_LEG));
    if (details.holes() >= profile.properties().area()) {
      throw fields.error(
          HOLES,
          "this leaves nothing of the section's " + CM2.format(profile.properties().area()) + ".");
    }
    if (details.weakensEnds() && steel.fu().isEmpty()) {
      throw fields.error(
          fields.has(HOLES) ? HOLES : SHEAR_LAG,
          "the net section needs the steel's fu, or its grade.");
    }
    if (fields.has(STIFFENERS) && profile.form() != Form.I && profile.form() != Form.CHANNEL) {
      throw fields.error(STIFFENERS, "only the web of an I or a channel takes stiffeners.");
    }
    if (fields.has(ONE_LEG) && profile.form() != Form.ANGLE) {
      throw fields.error(ONE_LEG, profile.name() + " is not an angle.");
    }
    return details;
  }
}
