package org.prumo.column.model;

import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Schema;

/** Reads and writes the {@code cage} of a column or a wall. */
public final class CageEntries {
  private static final String TAG = "cage";
  private static final Attribute<Integer> LEG =
      Attribute.count(
              "leg", 1, 100, "The leg of a core, from the first node; every leg if left out.")
          .optional();
  private static final Attribute<Integer> LIFT =
      Attribute.count(
              "lift", 1, 1000, "The lift, from the first node or the base; every lift if left out.")
          .optional();
  private static final Attribute<Double> BAR =
      Attribute.between(
          "bar", MM, 6, 60, "The diameter of the main bars; in a wall, the boundary bars.");
  private static final Attribute<Integer> ALONG_B =
      Attribute.count("alongB", 2, 100, "Bars along the width, with both corners.").optional();
  private static final Attribute<Integer> ALONG_H =
      Attribute.count("alongH", 2, 100, "Bars along the depth, with both corners.").optional();
  private static final Attribute<Integer> COUNT =
      Attribute.count("count", 6, 200, "Bars round a circle.").optional();
  private static final Attribute<Integer> PAIRS =
      Attribute.count("pairs", 2, 30, "Pairs of boundary bars at each end, 100 mm apart.")
          .orElse("2");
  private static final Attribute<Double> WEB =
      Attribute.between(
          "webBar", MM, 6, 60, "The diameter of the vertical web bars, on both faces.");
  private static final Attribute<Double> WEB_SPACING =
      Attribute.between("webSpacing", M, 0.05, 1, "Their greatest spacing.");
  private static final Attribute<Double> TIE =
      Attribute.between(
          "tie", MM, 4, 32, "The diameter of the ties, and of a wall's horizontal bars.");
  private static final Attribute<Double> SPACING =
      Attribute.between("spacing", M, 0.03, 1, "Their spacing.");
  private static final Attribute<Double> END_SPACING =
      Attribute.between(
              "endSpacing",
              M,
              0.03,
              1,
              "Their spacing along the lap and under the floor above, if closer.")
          .optional();
  private static final Attribute<Integer> CROSS_TIES =
      Attribute.count(
              "crossTies", 0, 3, "A cross-tie on every so many bars along a face; 0 for none.")
          .orElse("0");
  private static final Attribute<Double> LAP =
      Attribute.between(
              "lap", M, 0.05, 6, "The lap at the lift's foot; what the code asks if left out.")
          .optional();

  private static final String HELP =
      "The steel of a lift, which is then checked instead of chosen.";
  static final Schema OF_COLUMN =
      Schema.of(
          TAG,
          HELP,
          LIFT,
          BAR,
          ALONG_B,
          ALONG_H,
          COUNT,
          TIE,
          SPACING,
          END_SPACING,
          CROSS_TIES,
          LAP);
  static final Schema OF_WALL =
      Schema.of(
          TAG,
          HELP,
          LEG,
          LIFT,
          BAR,
          PAIRS,
          WEB,
          WEB_SPACING,
          TIE,
          SPACING,
          END_SPACING,
          CROSS_TIES,
          LAP);

  private CageEntries() {}

  static List<TypedCage> ofColumn(Fields column) {
    return read(column, CageEntries::columnBars, 1);
  }

  static List<TypedCage> ofWall(Fields wall, int legs) {
    return read(wall, CageEntries::wallBars, legs);
  }

  private static List<TypedCage> read(Fields owner, Function<Fields, Cage.Bars> bars, int legs) {
    List<TypedCage> cages = new ArrayList<>();
    for (Fields fields : owner.children(TAG)) {
      double spacing = fields.get(SPACING);
      if (fields.find(END_SPACING).orElse(spacing) > spacing + 1e-9) {
        throw fields.error(END_SPACING, "this cannot be wider than spacing.");
      }
      if (fields.find(LEG).orElse(1) > legs) {
        throw fields.error(LEG, "the wall has only " + legs + ".");
      }
      Cage.Ties ties =
          new Cage.Ties(
              fields.get(TIE),
              spacing,
              fields.find(END_SPACING).orElse(spacing),
              fields.get(CROSS_TIES));
      TypedCage typed =
          new TypedCage(
              fields.find(LEG),
              fields.find(LIFT),
              new Cage(bars.apply(fields), ties, fields.find(LAP)));
      if (cages.stream()
          .anyMatch(
              other -> other.leg().equals(typed.leg()) && other.lift().equals(typed.lift()))) {
        throw fields.error("another cage is already given for the same lifts.");
      }
      cages.add(typed);
    }
    return cages;
  }

  private static Cage.Bars columnBars(Fields fields) {
    if (fields.has(COUNT) == (fields.has(ALONG_B) || fields.has(ALONG_H))) {
      throw fields.error("give count for a circle, or else alongB and alongH.");
    }
    if (fields.has(COUNT) && fields.get(CROSS_TIES) > 0) {
      throw fields.error(CROSS_TIES, "a round hoop holds every bar, and takes no cross-ties.");
    }
    return fields.has(COUNT)
        ? new Cage.Ring(fields.get(BAR), fields.get(COUNT))
        : new Cage.Grid(fields.get(BAR), fields.get(ALONG_B), fields.get(ALONG_H));
  }

  private static Cage.Bars wallBars(Fields fields) {
    if (fields.get(WEB) > fields.get(BAR) + 1e-9) {
      throw fields.error(WEB, "this cannot be thicker than the boundary bars.");
    }
    return new Cage.Curtains(
        fields.get(BAR), fields.get(PAIRS), fields.get(WEB), fields.get(WEB_SPACING));
  }

  /** An element's entry with these cages instead of its own. */
  public static Entry withCages(Entry element, List<TypedCage> cages) {
    return element.withChildren(
        Stream.concat(
                element.children().stream().filter(child -> !child.tag().equals(TAG)),
                cages.stream().map(CageEntries::entry))
            .toList());
  }

  private static Entry entry(TypedCage typed) {
    Map<Attribute<?>, String> texts = new LinkedHashMap<>();
    typed.leg().ifPresent(leg -> texts.put(LEG, leg.toString()));
    typed.lift().ifPresent(lift -> texts.put(LIFT, lift.toString()));
    Cage cage = typed.cage();
    texts.put(BAR, millimetres(cage.bars().diameter()));
    if (cage.bars() instanceof Cage.Grid grid) {
      texts.put(ALONG_B, String.valueOf(grid.alongB()));
      texts.put(ALONG_H, String.valueOf(grid.alongH()));
    } else if (cage.bars() instanceof Cage.Ring ring) {
      texts.put(COUNT, String.valueOf(ring.count()));
    } else if (cage.bars() instanceof Cage.Curtains curtains) {
      texts.put(PAIRS, String.valueOf(curtains.pairs()));
      texts.put(WEB, millimetres(curtains.web()));
      texts.put(WEB_SPACING, millimetres(curtains.webSpacing()));
    }
    texts.put(TIE, millimetres(cage.ties().diameter()));
    texts.put(SPACING, millimetres(cage.ties().spacing()));
    if (cage.ties().endSpacing() < cage.ties().spacing()) {
      texts.put(END_SPACING, millimetres(cage.ties().endSpacing()));
    }
    if (cage.ties().crossTies() > 0) {
      texts.put(CROSS_TIES, String.valueOf(cage.ties().crossTies()));
    }
    cage.lap().ifPresent(lap -> texts.put(LAP, millimetres(lap)));
    Entry entry = Entry.of(TAG);
    for (Map.Entry<Attribute<?>, String> text : texts.entrySet()) {
      entry = entry.with(text.getKey().name(), text.getValue());
    }
    return entry;
  }

  /** A length as it is written in the file. */
  public static String millimetres(double length) {
    return Quantity.figures(MM.express(length)) + " mm";
  }
}
