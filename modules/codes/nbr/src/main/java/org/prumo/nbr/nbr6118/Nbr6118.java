package org.prumo.nbr.nbr6118;

import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.stream.Stream;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** The standard's rules and parameters. */
public final class Nbr6118 {
  private Nbr6118() {}

  public static List<Attribute<Double>> parameters() {
    return Stream.of(
            Actions.PARAMETERS,
            Strengths.PARAMETERS,
            Durability.PARAMETERS,
            Cracking.PARAMETERS,
            Deflections.PARAMETERS,
            Spacing.PARAMETERS)
        .flatMap(List::stream)
        .toList();
  }

  public static List<Object> rules(Edition edition, Fields values) {
    Strengths strengths = new Strengths(edition, values);
    Shear shear = new Shear(edition, strengths, values);
    return List.of(
        new Actions(edition, values),
        strengths,
        new Bending(edition, strengths),
        new Beams(edition, strengths),
        shear,
        new Torsion(edition, strengths, shear),
        new DeepBeams(edition, strengths),
        new Durability(edition, values),
        new Cracking(edition, strengths, values),
        new Deflections(edition, strengths, values),
        new Spacing(edition, values),
        new Bond(edition, strengths));
  }

  /** A pure number that an office may override, with the standard's value. */
  static Attribute<Double> parameter(
      String name, String value, double least, double most, String help) {
    return Attribute.between(name, NONE, least, most, help).orElse(value);
  }
}
