package org.prumo.beam.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;

/** The children of a {@code beam} in the file: its steel and its cambers. */
public final class BeamEntries {
  private static final double FARTHEST = 1000;

  private static final Attribute<String> FACE =
      Attribute.choice("face", List.of("bottom", "top", "side"), "Where they lie.");
  private static final Attribute<Integer> LAYER =
      Attribute.count("layer", 1, 8, "Their layer, counted from the face.").orElse("1");
  private static final Attribute<Integer> COUNT =
      Attribute.count("count", 1, 200, "How many; for side bars, how many on each side.");
  private static final Attribute<Double> DIAMETER =
      Attribute.between("diameter", Unit.MM, 4, 60, "The diameter of a bar.");
  private static final Attribute<Double> FROM =
      place("from", "Where they start, from the first node; else at the beam's start.").optional();
  private static final Attribute<Double> TO =
      place("to", "Where they stop, from the first node; else at the beam's end.").optional();
  private static final Attribute<Double> LEG_START =
      Attribute.between("legStart", Unit.M, 0, 5, "The leg bent at their start.").orElse("0");
  private static final Attribute<Double> LEG_END =
      Attribute.between("legEnd", Unit.M, 0, 5, "The leg bent at their end.").orElse("0");
  private static final Attribute<Integer> LEGS =
      Attribute.count("legs", 2, 20, "How many legs cross the depth.").orElse("2");
  private static final Attribute<Double> SPACING =
      Attribute.between("spacing", Unit.M, 0.02, 1, "From one to the next, along the beam.");
  private static final Attribute<Double> AT =
      place("at", "Any place in the span, from the first node.");
  private static final Attribute<Double> RISE =
      Attribute.between("rise", Unit.M, 0, 0.5, "At mid-span, or at a cantilever's tip.");

  private static final Schema BARS =
      Schema.of(
          "bars",
          "Equal bars along the beam.",
          FACE,
          LAYER,
          COUNT,
          DIAMETER,
          FROM,
          TO,
          LEG_START,
          LEG_END);
  private static final Schema LINKS =
      Schema.of("links", "A zone of closed links.", DIAMETER, LEGS, SPACING, FROM, TO);
  private static final Schema FLANGE_BARS =
      Schema.of("flangeBars", "A zone of bars across the flange.", DIAMETER, SPACING, FROM, TO);
  private static final Schema CAMBER = Schema.of("camber", "The camber of one span.", AT, RISE);

  static final List<Schema> SCHEMAS = List.of(BARS, LINKS, FLANGE_BARS, CAMBER);

  private BeamEntries() {}

  private static Attribute<Double> place(String name, String help) {
    return Attribute.between(name, Unit.M, -FARTHEST, FARTHEST, help);
  }

  static Reinforcement steel(Fields beam, double length) {
    for (Fields child : beam.children()) {
      if (child.has(FROM) != child.has(TO) && (from(child) >= length || to(child) <= 0)) {
        throw child.error("this is not on the beam, which is " + Unit.M.format(length) + " long.");
      }
    }
    List<Links> links = new ArrayList<>();
    for (Fields zone : beam.children(LINKS.tag())) {
      Links read =
          new Links(zone.get(DIAMETER), zone.get(LEGS), zone.get(SPACING), from(zone), to(zone));
      if (links.stream()
          .anyMatch(
              other ->
                  Math.min(other.to(), read.to()) - Math.max(other.from(), read.from()) > 1e-3)) {
        throw zone.error("this zone overlaps another. Give each its own from and to.");
      }
      links.add(read);
    }
    return new Reinforcement(
        beam.children(BARS.tag()).stream().map(BeamEntries::bars).toList(),
        links,
        beam.children(FLANGE_BARS.tag()).stream()
            .map(
                zone -> new FlangeBars(zone.get(DIAMETER), zone.get(SPACING), from(zone), to(zone)))
            .toList());
  }

  private static Bars bars(Fields bars) {
    Face face = Face.valueOf(bars.get(FACE).toUpperCase(Locale.ROOT));
    if (face == Face.SIDE && (bars.get(LAYER) > 1 || bars.get(LEG_START) + bars.get(LEG_END) > 0)) {
      throw bars.error("side bars are straight, and lie in one layer.");
    }
    return new Bars(
        face,
        bars.get(LAYER),
        bars.get(COUNT),
        bars.get(DIAMETER),
        from(bars),
        to(bars),
        bars.get(LEG_START),
        bars.get(LEG_END));
  }

  private static double from(Fields fields) {
    return fields.find(FROM).orElse(Double.NEGATIVE_INFINITY);
  }

  private static double to(Fields fields) {
    double to = fields.find(TO).orElse(Double.POSITIVE_INFINITY);
    if (to <= from(fields)) {
      throw fields.error(TO, "this must be more than from.");
    }
    return to;
  }

  static List<Camber> cambers(Fields beam, double length) {
    List<Camber> cambers = new ArrayList<>();
    for (Fields camber : beam.children(CAMBER.tag())) {
      if (camber.get(AT) < 0 || camber.get(AT) > length) {
        throw camber.error(
            AT, "this is not on the beam, which is " + Unit.M.format(length) + " long.");
      }
      cambers.add(new Camber(camber.get(AT), camber.get(RISE)));
    }
    return cambers;
  }

  /** A beam's entry with this steel in place of what it had. */
  public static Entry withSteel(Entry beam, Reinforcement steel) {
    Set<String> tags = Set.of(BARS.tag(), LINKS.tag(), FLANGE_BARS.tag());
    List<Entry> children = new ArrayList<>(beam.children());
    children.removeIf(child -> tags.contains(child.tag()));
    steel.bars().forEach(bars -> children.add(entry(bars)));
    for (Links zone : steel.links()) {
      Entry entry = zone(LINKS, zone.diameter(), zone.spacing(), zone.from(), zone.to());
      children.add(zone.legs() == 2 ? entry : entry.with(LEGS.name(), String.valueOf(zone.legs())));
    }
    for (FlangeBars zone : steel.flangeBars()) {
      children.add(zone(FLANGE_BARS, zone.diameter(), zone.spacing(), zone.from(), zone.to()));
    }
    return beam.withChildren(children);
  }

  /** A beam's entry with one more camber. */
  public static Entry withCamber(Entry beam, Camber camber) {
    return beam.add(
        Entry.of(CAMBER.tag())
            .with(AT.name(), millimetres(camber.at()))
            .with(RISE.name(), millimetres(camber.rise())));
  }

  private static Entry entry(Bars bars) {
    Entry entry = Entry.of(BARS.tag()).with(FACE.name(), bars.face().key());
    if (bars.layer() > 1) {
      entry = entry.with(LAYER.name(), String.valueOf(bars.layer()));
    }
    entry =
        entry
            .with(COUNT.name(), String.valueOf(bars.count()))
            .with(DIAMETER.name(), millimetres(bars.diameter()))
            .with(FROM.name(), millimetres(bars.from()))
            .with(TO.name(), millimetres(bars.to()));
    if (bars.startLeg() > 0) {
      entry = entry.with(LEG_START.name(), millimetres(bars.startLeg()));
    }
    return bars.endLeg() > 0 ? entry.with(LEG_END.name(), millimetres(bars.endLeg())) : entry;
  }

  private static Entry zone(Schema kind, double diameter, double spacing, double from, double to) {
    return Entry.of(kind.tag())
        .with(DIAMETER.name(), millimetres(diameter))
        .with(SPACING.name(), millimetres(spacing))
        .with(FROM.name(), millimetres(from))
        .with(TO.name(), millimetres(to));
  }

  /** With two decimals at most, which no style of numbers can take for a group of thousands. */
  public static String millimetres(double length) {
    return BigDecimal.valueOf(Math.round(Unit.MM.express(length) * 100), 2)
            .stripTrailingZeros()
            .toPlainString()
        + " mm";
  }
}
