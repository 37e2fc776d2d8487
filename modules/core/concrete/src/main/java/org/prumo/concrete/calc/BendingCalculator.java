package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.OptionalDouble;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;

/** The calculator {@code rc-bending}. */
@ServiceProvider(service = Calculator.class)
public final class BendingCalculator implements Calculator {
  private static final Attribute<Double> MED =
      Attribute.number(
          "MEd", KNM, "The factored moment, after any redistribution; sagging is positive.");
  private static final Attribute<Double> DELTA =
      Attribute.between(
              "delta",
              NONE,
              0.5,
              1,
              "The redistributed moment over the elastic one, in a braced frame.")
          .optional();
  private static final Attribute<Boolean> PLASTIC =
      Attribute.flag("plastic", false, "Whether the section is a hinge of a plastic analysis.");
  private static final Attribute<Double> XD =
      Attribute.between("xd", NONE, 0.05, 1, "A limit on x/d, if stricter than the code's.")
          .optional();
  private static final Attribute<Double> PROVIDED =
      Attribute.positive("As", CM2, "Tension bars to verify, which gives MRd.").optional();

  @Override
  public Schema schema() {
    return Schema.of(
        "rc-bending",
        "The steel that a rectangle or a T needs in bending with axial force, or the resistance of given bars.",
        Keys.B,
        Keys.H,
        Keys.D,
        Keys.D2,
        Keys.BF,
        Keys.HF,
        Keys.FCK,
        Keys.FYK,
        MED,
        Keys.NED,
        DELTA,
        PLASTIC,
        XD,
        PROVIDED,
        Keys.AS2);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Grades grades = Keys.grades(keys);
    Shape shape = Keys.shape(keys).under(keys.get(MED));
    double d = Keys.depth(keys);
    double d2 = Keys.upperDepth(keys);
    double moment = Math.abs(keys.get(MED));
    double axial = keys.get(Keys.NED);
    if (keys.has(Keys.AS2) && !keys.has(PROVIDED)) {
      throw keys.error(Keys.AS2, "give As too, to verify bars; or neither, to find them.");
    }
    return Sheet.fill(
        code,
        grades,
        List.of(BendingRules.class),
        sheet -> {
          BendingRules rules = sheet.rules(BendingRules.class);
          double limit = depthLimit(keys, grades, sheet, calc);
          if (keys.get(MED) < 0) {
            sheet.note("The moment is hogging: As is on top, and d is measured from the bottom.");
          }
          BendingRules.Needed needed =
              rules.needed(shape, grades, d, d2, moment, axial, limit, calc);
          sheet.value("As", needed.tension(), CM2);
          sheet.value("As2", needed.compression(), CM2);
          sheet.value("AsMin", rules.leastSteel(shape, grades, d, calc), CM2);
          sheet.value(
              "AsMax",
              rules.mostSteel(shape, needed.tension(), needed.compression(), calc).resistance(),
              CM2);
          sheet.value("xdLimit", limit, NONE);
          boolean column = -axial > rules.columnForce(shape, grades, Calculation.QUIET);
          if (column) {
            sheet.note(
                "This compression makes it a column; slenderness, least eccentricity and a column's least steel are not included.");
          }
          if (keys.has(PROVIDED)) {
            verify(Keys.section(keys, shape, grades), moment, axial, limit, sheet, calc);
            return;
          }
          if (needed.x() <= shape.h()) {
            sheet.value("x", needed.x(), M);
            sheet.value("xd", needed.x() / d, NONE);
          }
          if (needed.x() == 0 && needed.compression() > 0) {
            sheet.note("The whole section is in tension, As2 included.");
          }
          sheet.check(
              "Steel needed",
              Check.Kind.STRENGTH,
              Topic.MOST_STEEL,
              Double.isFinite(needed.compression())
                  ? "Make the section deeper or wider, or its concrete stronger."
                  : "Compression steel is needed, but at d2 it is not compressed. Make the section deeper.",
              again -> rules.mostSteel(shape, needed.tension(), needed.compression(), again));
        });
  }

  private static double depthLimit(Fields keys, Grades grades, Sheet sheet, Calculation calc) {
    BendingRules rules = sheet.rules(BendingRules.class);
    double delta = keys.find(DELTA).orElse(1.0);
    double limit = rules.depthLimit(grades, delta, calc);
    if (delta < 1) {
      sheet.check(
          "Redistribution",
          Check.Kind.DETAILING,
          Topic.REDISTRIBUTION,
          "Redistribute less.",
          again -> new Check.Comparison(rules.leastDelta(false), delta, NONE));
    }
    if (keys.get(PLASTIC)) {
      OptionalDouble hinge = rules.plasticDepthLimit(grades, calc);
      if (hinge.isEmpty()) {
        sheet.unchecked(
            "Plastic analysis",
            "This code has no limit on x/d that spares a check of the rotations.");
      }
      limit = Math.min(limit, hinge.orElse(limit));
    }
    double typed = keys.find(XD).orElse(limit);
    if (typed > limit) {
      sheet.note("The code's limit on x/d is stricter than xd, and is used instead.");
    }
    return calc.given("x/d,lim", Math.min(limit, typed), NONE, "greatest x/d");
  }

  private static void verify(
      RcSection section, double moment, double axial, double limit, Sheet sheet, Calculation calc) {
    BendingRules rules = sheet.rules(BendingRules.class);
    calc.remark("With the bars that are given:");
    BendingRules.Resistance found = rules.resistance(section, axial, calc);
    if (!found.bearsAxial()
        || rules.resistance(section.flipped(), axial, Calculation.QUIET).moment() + moment
            < -1e-9) {
      sheet.check(
          "Axial force",
          Check.Kind.STRENGTH,
          Topic.BENDING,
          "These bars cannot bear the axial force where it acts. Add steel at both faces.",
          again -> new Check.Comparison(Math.abs(axial), 0, KN));
      return;
    }
    sheet.value("MRd", found.moment(), KNM);
    sheet.value("x", found.x(), M);
    sheet.value("xd", found.x() / found.d(), NONE);
    double tension = section.tension().area();
    sheet.check(
        "Bending",
        Check.Kind.STRENGTH,
        Topic.BENDING,
        "Add steel, or make the section deeper.",
        again ->
            new Check.Comparison(moment, rules.resistance(section, axial, again).moment(), KNM));
    if (-axial <= rules.columnForce(section.shape(), section.grades(), Calculation.QUIET)) {
      sheet.check(
          "Ductility",
          Check.Kind.DETAILING,
          Topic.DUCTILITY,
          "Add compression steel, or make the section deeper.",
          again -> new Check.Comparison(found.x() / found.d(), limit, NONE));
    }
    sheet.check(
        "Least steel",
        Check.Kind.DETAILING,
        Topic.LEAST_STEEL,
        "Provide AsMin.",
        again ->
            new Check.Comparison(
                rules.leastSteel(section.shape(), section.grades(), section.d(), again),
                tension,
                CM2));
    sheet.check(
        "Most steel",
        Check.Kind.DETAILING,
        Topic.MOST_STEEL,
        "Make the section larger.",
        again -> rules.mostSteel(section.shape(), tension, section.compression().area(), again));
  }
}
