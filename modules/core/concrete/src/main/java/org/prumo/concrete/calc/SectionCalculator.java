package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.BiaxialSection;
import org.prumo.concrete.api.ExponentRule;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.InteractionSurface;
import org.prumo.concrete.api.Laws;
import org.prumo.concrete.api.Outline;
import org.prumo.concrete.api.SectionBar;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.Thrust;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Section;
import org.prumo.model.api.ValueType;

/** The calculator {@code rc-section}. */
@ServiceProvider(service = Calculator.class)
public final class SectionCalculator implements Calculator {
  private static final Attribute<Double> B =
      Attribute.between("b", M, 0.02, 20, "The width, along y; the web's in an L.").optional();
  private static final Attribute<Double> H =
      Attribute.between("h", M, 0.02, 20, "The depth, along z.").optional();
  private static final Attribute<Double> BF =
      Attribute.between(
              "bf", M, 0.02, 20, "The overall width of an L, whose flange is at +z and towards +y.")
          .optional();
  private static final Attribute<Double> DIAMETER =
      Attribute.between("diameter", M, 0.02, 20, "The diameter of a circle, instead of b and h.")
          .optional();
  private static final Attribute<List<List<Double>>> BARS =
      Attribute.of(
          "bars",
          new ValueType.Rows(List.of(M, M, MM)),
          "Each bar's y and z from the centroid, and its diameter.");
  private static final Attribute<Double> MY =
      Attribute.number("MyEd", KNM, "The moment that compresses the +z face.").orElse("0");
  private static final Attribute<Double> MZ =
      Attribute.number("MzEd", KNM, "The moment that compresses the +y face.").orElse("0");

  @Override
  public Schema schema() {
    return Schema.of(
        "rc-section",
        "A rectangle, circle or L with given bars, under axial force and two moments.",
        B,
        H,
        BF,
        Keys.HF,
        DIAMETER,
        BARS,
        Keys.FCK,
        Keys.FYK,
        Keys.NED,
        MY,
        MZ);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Grades grades = Keys.grades(keys);
    Outline outline = outline(keys);
    List<SectionBar> bars = bars(keys, outline);
    Thrust acting = new Thrust(keys.get(Keys.NED), keys.get(MY), keys.get(MZ));
    ColumnRules.Form form =
        keys.has(DIAMETER)
            ? ColumnRules.Form.CIRCLE
            : keys.has(BF) ? ColumnRules.Form.OTHER : ColumnRules.Form.RECTANGLE;
    return Sheet.fill(
        code,
        grades,
        List.of(BendingRules.class, ColumnRules.class),
        sheet -> {
          ColumnRules rules = sheet.rules(ColumnRules.class);
          Laws laws = sheet.rules(BendingRules.class).laws(grades, calc);
          BiaxialSection section = new BiaxialSection(outline, bars, rules.laws(laws));
          calc.remark(
              section.code().laws().block() > 0
                  ? "The concrete's stress is the rectangular block."
                  : "The concrete's stress follows the parabola and rectangle.");
          calc.given("NEd", acting.n(), KN, "factored axial force, tension positive");
          resist(section, acting, sheet, calc);
          if (acting.my() != 0 && acting.mz() != 0) {
            sheet.value(
                "exponentRule",
                ExponentRule.sum(new InteractionSurface(section), acting, rules, form, calc),
                NONE);
            sheet.note(
                "exponentRule is the simplified rule's sum, for comparison; it decides nothing.");
          }
          sheet.note("The forces are used as typed, with no least moment or slenderness.");
        });
  }

  private static void resist(BiaxialSection section, Thrust acting, Sheet sheet, Calculation calc) {
    Clause clause = sheet.rules(ColumnRules.class).clause(ColumnRules.Subject.INTERACTION);
    BiaxialSection.Resistance found = section.resistance(acting, calc);
    sheet.value("MRd", found.moment(), KNM);
    sheet.value("MEd", acting.moment(), KNM);
    double axial =
        sheet.value("NRd", acting.n() > 0 ? section.tension() : section.compression(), KN);
    sheet.value("As", section.steel(), CM2);
    sheet.check(
        Check.of(
                "Axial force",
                Check.Kind.STRENGTH,
                clause,
                working -> new Check.Comparison(Math.abs(acting.n()), axial, KN))
            .curedBy("Enlarge the section, or add bars."));
    if (Math.abs(acting.n()) > axial) {
      return;
    }
    sheet.check(
        Check.of(
                "Bending with axial force",
                Check.Kind.STRENGTH,
                clause,
                working ->
                    new Check.Comparison(
                        acting.moment(), section.resistance(acting, working).moment(), KNM))
            .curedBy("Enlarge the section, or add bars."));
    if (found.least() > acting.moment() || (found.moment() == 0 && acting.moment() == 0)) {
      double used = new InteractionSurface(section).utilisation(acting);
      sheet.check(
          Check.of(
                  "Uneven bars",
                  Check.Kind.STRENGTH,
                  clause,
                  working -> new Check.Comparison(used, 1, NONE))
              .curedBy("The bars lie too far to one side for a force so near the centroid."));
    }
  }

  private static Outline outline(Fields keys) {
    if (keys.has(DIAMETER)) {
      if (Stream.of(B, H, BF, Keys.HF).anyMatch(keys::has)) {
        throw keys.error(DIAMETER, "give a diameter, or b and h, not both.");
      }
      return Outline.circle(keys.get(DIAMETER));
    }
    Shape shape = Keys.shape(keys);
    return keys.has(BF)
        ? Outline.of(new Section.Tee("", shape.b(), shape.h(), shape.bf(), shape.hf(), true))
        : Outline.rectangle(shape.b(), shape.h());
  }

  private static List<SectionBar> bars(Fields keys, Outline outline) {
    List<SectionBar> bars = new ArrayList<>();
    for (List<Double> row : keys.get(BARS)) {
      SectionBar bar = new SectionBar(row.get(0), row.get(1), row.get(2));
      String name = "bar " + (bars.size() + 1);
      if (bar.diameter() < MM.of(4) || bar.diameter() > MM.of(60)) {
        throw keys.error(BARS, name + " needs a diameter from 4 to 60 mm.");
      }
      if (!outline.holds(bar)) {
        throw keys.error(
            BARS, name + " is not inside the section; y and z are in m from the centroid.");
      }
      if (bars.stream().anyMatch(other -> other.gap(bar) < -1e-9)) {
        throw keys.error(BARS, name + " overlaps another.");
      }
      bars.add(bar);
    }
    if (bars.isEmpty()) {
      throw keys.error(BARS, "list at least one bar.");
    }
    return bars;
  }
}
