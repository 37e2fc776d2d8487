package org.prumo.beam.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.prumo.concrete.api.Exposure;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Fields;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;

/**
 * What the engineer decides about a beam's design.
 *
 * @param theta the struts' angle; the best if empty
 * @param linkAngle the links' angle to the axis
 * @param redistribution the share of the hogging moments that moves to the spans
 * @param plastic whether the neutral axis must be as shallow as a plastic analysis asks
 * @param monolithic whether it is cast with its end supports
 * @param braced whether the frame that it is part of is held against sway
 * @param unbraced the distance between lateral restraints; held throughout if empty
 * @param exposure the office's if empty
 */
public record Choices(
    Optional<Double> theta,
    double linkAngle,
    double redistribution,
    boolean plastic,
    Torsion torsion,
    boolean monolithic,
    boolean braced,
    Optional<Double> unbraced,
    Optional<Exposure> exposure) {

  /** Whether equilibrium depends on the beam's torsion. */
  public enum Torsion {
    /** Told from the way in which each span is held and twisted. */
    AUTO,
    EQUILIBRIUM,
    COMPATIBILITY
  }

  private static final Attribute<Double> THETA =
      Attribute.between("theta", Unit.DEGREE, 18, 45, "The struts' angle; the best if left out.")
          .optional();
  private static final Attribute<Double> LINK_ANGLE =
      Attribute.between("linkAngle", Unit.DEGREE, 45, 90, "The links' angle to the axis.")
          .orElse("90");
  private static final Attribute<Double> REDISTRIBUTION =
      Attribute.between(
              "redistribution",
              Unit.PERCENT,
              0,
              50,
              "How much of the hogging moments moves to the spans.")
          .orElse("0");
  private static final Attribute<String> DUCTILITY =
      Attribute.choice(
              "ductility",
              List.of("elastic", "plastic"),
              "The analysis whose limit on x/d applies.")
          .orElse("elastic");
  private static final Attribute<String> TORSION =
      Attribute.choice(
              "torsion",
              List.of("auto", "equilibrium", "compatibility"),
              "Whether equilibrium depends on its torsion.")
          .orElse("auto");
  private static final Attribute<Boolean> MONOLITHIC =
      Attribute.flag("monolithic", true, "Whether it is cast with its end supports.");
  private static final Attribute<Boolean> BRACED =
      Attribute.flag(
          "braced", false, "Whether its frame is held against sway, for redistribution.");
  private static final Attribute<Double> UNBRACED =
      Attribute.positive(
              "unbraced", Unit.M, "Between lateral restraints; held throughout if left out.")
          .optional();
  private static final Attribute<String> EXPOSURE =
      Attribute.text("exposure", "Its exposure classes, if not those of the detailing.").optional();

  static final List<Attribute<?>> ATTRIBUTES =
      List.of(
          EXPOSURE,
          THETA,
          LINK_ANGLE,
          REDISTRIBUTION,
          DUCTILITY,
          TORSION,
          MONOLITHIC,
          BRACED,
          UNBRACED);

  /** What a beam has when nothing is typed. */
  public static final Choices USUAL =
      read(Schema.of(Beam.TAG, "").and(ATTRIBUTES).read(Entry.of(Beam.TAG)));

  static Choices read(Fields fields) {
    Optional<Exposure> exposure = fields.find(EXPOSURE).map(Exposure::of);
    Optional<String> fault = exposure.flatMap(Exposure::fault);
    if (fault.isPresent()) {
      throw fields.error(EXPOSURE, fault.get());
    }
    return new Choices(
        fields.find(THETA),
        fields.get(LINK_ANGLE),
        fields.get(REDISTRIBUTION),
        fields.get(DUCTILITY).equals("plastic"),
        Torsion.valueOf(fields.get(TORSION).toUpperCase(Locale.ROOT)),
        fields.get(MONOLITHIC),
        fields.get(BRACED),
        fields.find(UNBRACED),
        exposure);
  }

  /**
   * The choices of elements that are built as one beam. What one of them types holds for all.
   *
   * @throws InputException if two of them type different values
   */
  public static Choices agreed(List<Beam> beams) {
    return new Choices(
        agreed(beams, THETA, Choices::theta),
        agreed(beams, LINK_ANGLE, Choices::linkAngle),
        agreed(beams, REDISTRIBUTION, Choices::redistribution),
        agreed(beams, DUCTILITY, Choices::plastic),
        agreed(beams, TORSION, Choices::torsion),
        agreed(beams, MONOLITHIC, Choices::monolithic),
        agreed(beams, BRACED, Choices::braced),
        agreed(beams, UNBRACED, Choices::unbraced),
        agreed(beams, EXPOSURE, Choices::exposure));
  }

  private static <T> T agreed(
      List<Beam> beams, Attribute<?> attribute, Function<Choices, T> choice) {
    T usual = choice.apply(USUAL);
    Beam first = null;
    for (Beam beam : beams) {
      T own = choice.apply(beam.choices());
      if (own.equals(usual)) {
        continue;
      }
      if (first == null) {
        first = beam;
      } else if (!own.equals(choice.apply(first.choices()))) {
        throw new InputException(
            "beams "
                + first.id()
                + " and "
                + beam.id()
                + " are continuous and are designed as one, so their "
                + attribute.name()
                + " must be the same.");
      }
    }
    return first == null ? usual : choice.apply(first.choices());
  }
}
