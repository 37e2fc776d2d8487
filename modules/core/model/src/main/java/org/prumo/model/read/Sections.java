package org.prumo.model.read;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.openide.util.Lookup;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Section;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Words;
import org.prumo.model.spi.SectionCatalogue;

/** The entries of {@code sections}. */
final class Sections {
  private static final Attribute<Double> B =
      size("b", "Width, along local y; the web's in a flanged section.");
  private static final Attribute<Double> H = size("h", "Overall depth, along local z.");
  private static final Attribute<Double> BF = size("bf", "Overall width of the flange.");
  private static final Attribute<Double> HF = size("hf", "Thickness of the flange.");
  private static final Attribute<Double> DIAMETER = size("diameter", "Diameter.");
  private static final Attribute<String> NAME =
      Attribute.text("name", "Its name in the catalogue.");
  private static final Attribute<Double> AREA = Attribute.positive("A", Unit.M2, "Area.");
  private static final Attribute<Double> IY =
      Attribute.positive("Iy", Unit.M4, "Second moment about local y, the strong axis.");
  private static final Attribute<Double> IZ =
      Attribute.positive("Iz", Unit.M4, "Second moment about local z.");
  private static final Attribute<Double> J = Attribute.positive("J", Unit.M4, "Torsion constant.");
  private static final Attribute<Double> AVY =
      Attribute.positive("Avy", Unit.M2, "Shear area along local y.").optional();
  private static final Attribute<Double> AVZ =
      Attribute.positive("Avz", Unit.M2, "Shear area along local z.").optional();

  static final Schema SCHEMA =
      Schema.of("sections", "Cross-sections.")
          .holding(
              List.of(
                  Schema.of("rectangle", "A solid rectangle.", Attribute.ID, B, H),
                  Schema.of("tee", "A T, with its flange on top.", Attribute.ID, B, H, BF, HF),
                  Schema.of(
                      "ell",
                      "An L, with its flange on top and towards local y.",
                      Attribute.ID,
                      B,
                      H,
                      BF,
                      HF),
                  Schema.of("circle", "A solid circle.", Attribute.ID, DIAMETER),
                  Schema.of("catalogue", "A rolled or welded profile.", Attribute.ID, NAME),
                  Schema.of(
                      "general",
                      "A section given by its constants.",
                      Attribute.ID,
                      AREA,
                      IY,
                      IZ,
                      J,
                      AVY,
                      AVZ)));

  private Sections() {}

  private static Attribute<Double> size(String name, String help) {
    return Attribute.between(name, Unit.M, 0.001, 15, help);
  }

  /** The section, or nothing if it needs a catalogue and none is installed. */
  static Optional<Section> read(Fields fields) {
    return switch (fields.tag()) {
      case "rectangle" ->
          Optional.of(new Section.Rectangle(fields.id(), fields.get(B), fields.get(H)));
      case "tee", "ell" -> Optional.of(flanged(fields));
      case "circle" -> Optional.of(new Section.Circle(fields.id(), fields.get(DIAMETER)));
      case "catalogue" -> fromCatalogue(fields);
      default ->
          Optional.of(
              new Section.General(
                  fields.id(),
                  new Section.Constants(
                      fields.get(AREA),
                      fields.get(IY),
                      fields.get(IZ),
                      fields.get(J),
                      fields.find(AVY).orElse(Double.POSITIVE_INFINITY),
                      fields.find(AVZ).orElse(Double.POSITIVE_INFINITY))));
    };
  }

  private static Section flanged(Fields fields) {
    if (fields.get(BF) < fields.get(B)) {
      throw fields.error(BF, "the flange is narrower than the web, b.");
    }
    if (fields.get(HF) >= fields.get(H)) {
      throw fields.error(HF, "the flange must be thinner than the overall depth, h.");
    }
    return new Section.Tee(
        fields.id(),
        fields.get(B),
        fields.get(H),
        fields.get(BF),
        fields.get(HF),
        fields.tag().equals("ell"));
  }

  private static Optional<Section> fromCatalogue(Fields fields) {
    Collection<? extends SectionCatalogue> catalogues =
        Lookup.getDefault().lookupAll(SectionCatalogue.class);
    String name = Words.trim(fields.get(NAME));
    Optional<Section> found =
        catalogues.stream()
            .flatMap(catalogue -> catalogue.find(fields.id(), name).stream())
            .findFirst();
    if (found.isEmpty() && !catalogues.isEmpty()) {
      String offers =
          catalogues.stream()
              .map(catalogue -> catalogue.suggest(name))
              .collect(Collectors.joining(" "));
      throw fields.error(NAME, "no catalogue has this profile. " + offers);
    }
    return found;
  }
}
