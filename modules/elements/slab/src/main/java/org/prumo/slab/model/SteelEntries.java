package org.prumo.slab.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;

/** A slab's reinforcement, to and from the file. */
public final class SteelEntries {
  private static final Attribute<String> FACE =
      Attribute.choice("face", List.of("bottom", "top"), "The face that they lie at.");
  private static final Attribute<String> ALONG =
      Attribute.choice("along", List.of("x", "y"), "The slab's own axis that they run along.");
  private static final Attribute<Double> DIAMETER =
      Attribute.between("diameter", Unit.MM, 4, 50, "Their diameter.");
  private static final Attribute<Double> SPACING =
      Attribute.between(
          "spacing",
          Unit.M,
          0.02,
          2,
          "Between their axes; for bars in ribs, the ribs' spacing over the bars in each.");
  private static final List<Attribute<Double>> BOUNDS =
      Stream.of("x1", "x2", "y1", "y2")
          .map(
              name ->
                  Attribute.number(
                          name,
                          Unit.M,
                          "Where the zone "
                              + (name.endsWith("1") ? "starts" : "ends")
                              + " along the slab's own "
                              + name.charAt(0)
                              + ", from its first node; at its edge if left out.")
                      .optional())
          .toList();
  private static final Attribute<String> AT =
      Attribute.text("at", "The column, or the node of the support.");
  private static final Attribute<Integer> RAILS =
      Attribute.count("rails", 2, 200, "How many studs each row has.");
  private static final Attribute<Integer> ROWS =
      Attribute.count(
          "rows", 2, 50, "How many rows; the first is half an effective depth from the face.");
  private static final Attribute<Double> PITCH =
      Attribute.between("spacing", Unit.M, 0.02, 2, "Between the rows.");
  private static final Attribute<Integer> COUNT =
      Attribute.count("count", 1, 50, "How many each way.");

  static final List<Schema> SCHEMAS =
      List.of(
          Schema.of(
                  "bars",
                  "A zone of equal bars. With any steel typed, none is chosen.",
                  FACE,
                  ALONG,
                  DIAMETER,
                  SPACING)
              .and(BOUNDS),
          Schema.of("studs", "Punching steel round a column.", AT, DIAMETER, RAILS, ROWS, PITCH),
          Schema.of(
              "integrityBars",
              "Bottom bars through a column, against progressive collapse.",
              AT,
              DIAMETER,
              COUNT));

  private SteelEntries() {}

  static Steel read(Fields slab, Box extent) {
    for (String tag : List.of("studs", "integrityBars")) {
      Set<String> named = new HashSet<>();
      for (Fields entry : slab.children(tag)) {
        if (!named.add(entry.get(AT))) {
          throw entry.error(AT, entry.get(AT) + " has " + tag + " already.");
        }
      }
    }
    return new Steel(
        slab.children("bars").stream().map(bars -> zone(bars, extent)).toList(),
        slab.children("studs").stream()
            .map(
                studs ->
                    new Steel.Studs(
                        studs.get(AT),
                        studs.get(DIAMETER),
                        studs.get(RAILS),
                        studs.get(ROWS),
                        studs.get(PITCH)))
            .toList(),
        slab.children("integrityBars").stream()
            .map(bars -> new Steel.Integrity(bars.get(AT), bars.get(DIAMETER), bars.get(COUNT)))
            .toList());
  }

  private static Steel.Zone zone(Fields bars, Box extent) {
    double[] bounds = new double[4];
    Arrays.setAll(
        bounds,
        i ->
            bars.find(BOUNDS.get(i))
                .orElse(i % 2 == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY));
    Box box = new Box(bounds[0], bounds[1], bounds[2], bounds[3]);
    if (box.size(Way.X) <= 0 || box.size(Way.Y) <= 0 || !box.overlaps(extent)) {
      throw bars.error(
          "this zone covers none of the slab. Its bounds are in the slab's own axes, from its first node.");
    }
    return new Steel.Zone(
        Course.of(bars.get(FACE).equals("top"), Way.named(bars.get(ALONG))),
        bars.get(DIAMETER),
        bars.get(SPACING),
        box);
  }

  /** A slab's entry, with this steel in place of any that it had. */
  public static Entry with(Entry slab, Steel steel) {
    List<Entry> children = new ArrayList<>(slab.children());
    children.removeIf(
        child -> SCHEMAS.stream().anyMatch(schema -> schema.tag().equalsIgnoreCase(child.tag())));
    for (Steel.Zone zone : steel.zones()) {
      Entry entry =
          Entry.of("bars")
              .with(FACE.name(), zone.course().face())
              .with(ALONG.name(), zone.course().way().key())
              .with(DIAMETER.name(), millimetres(zone.diameter()))
              .with(SPACING.name(), millimetres(zone.spacing()));
      double[] bounds = {zone.box().x1(), zone.box().x2(), zone.box().y1(), zone.box().y2()};
      for (int i = 0; i < 4; i++) {
        entry =
            Double.isFinite(bounds[i])
                ? entry.with(BOUNDS.get(i).name(), millimetres(bounds[i]))
                : entry;
      }
      children.add(entry);
    }
    for (Steel.Studs studs : steel.studs()) {
      children.add(
          Entry.of("studs")
              .with(AT.name(), studs.at())
              .with(DIAMETER.name(), millimetres(studs.diameter()))
              .with(RAILS.name(), String.valueOf(studs.rails()))
              .with(ROWS.name(), String.valueOf(studs.rows()))
              .with(PITCH.name(), millimetres(studs.spacing())));
    }
    for (Steel.Integrity bars : steel.integrity()) {
      children.add(
          Entry.of("integrityBars")
              .with(AT.name(), bars.at())
              .with(DIAMETER.name(), millimetres(bars.diameter()))
              .with(COUNT.name(), String.valueOf(bars.count())));
    }
    return slab.withChildren(children);
  }

  /** To a hundredth, so that no three decimals can be taken for thousands. */
  public static String millimetres(double length) {
    return String.format(Locale.ROOT, "%.2f", Unit.MM.express(length)).replaceAll("\\.?0*$", "")
        + " mm";
  }
}
