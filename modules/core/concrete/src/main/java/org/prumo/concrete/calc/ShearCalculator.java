package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.DEGREE;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;

/** The calculator {@code rc-shear}. */
@ServiceProvider(service = Calculator.class)
public final class ShearCalculator implements Calculator {
  private static final Attribute<Double> VED = Attribute.number("VEd", KN, "The factored shear.");
  private static final Attribute<Double> MED =
      Attribute.number(
              "MEd", KNM, "The greatest factored moment nearby, which some codes set against NEd.")
          .orElse("0");
  private static final Attribute<Double> ALPHA =
      Attribute.between("alpha", DEGREE, 45, 90, "The links' angle.").orElse("90");
  private static final Attribute<Double> LINKS =
      Attribute.nonNegative(
              "Asw",
              CM2_PER_M,
              "Links to verify, all legs together, which gives VRd; 0 for a slab.")
          .optional();

  @Override
  public Schema schema() {
    return Schema.of(
        "rc-shear",
        "The links that a web needs, its struts, and its resistance without links.",
        Keys.B,
        Keys.H,
        Keys.D,
        Keys.FCK,
        Keys.FYK,
        VED,
        Keys.NED,
        MED,
        Keys.ANCHORED,
        Keys.THETA,
        ALPHA,
        LINKS);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Grades grades = Keys.grades(keys);
    Web web =
        new Web(
            Keys.shape(keys),
            grades,
            Keys.depth(keys),
            keys.get(Keys.ANCHORED),
            keys.get(Keys.NED),
            Math.abs(keys.get(MED)));
    double shear = Math.abs(keys.get(VED));
    double alpha = keys.get(ALPHA);
    return Sheet.fill(
        code,
        grades,
        List.of(ShearRules.class),
        sheet -> {
          ShearRules rules = sheet.rules(ShearRules.class);
          Optional<Truss> typed =
              Keys.cotTheta(keys, rules, sheet).map(cot -> new Truss(cot, alpha));
          Truss truss = typed.orElseGet(() -> rules.best(web, shear, alpha));
          report(web, truss, shear, keys.has(Keys.ANCHORED), sheet, calc);
          Truss judged = typed.orElseGet(() -> rules.best(web, Double.MAX_VALUE, alpha));
          sheet.check(
              typed.isPresent() || rules.flattestStrut() == 1
                  ? "Struts"
                  : "Struts, at their strongest angle",
              Check.Kind.STRENGTH,
              Topic.SHEAR_CRUSHING,
              "Make the web wider or deeper, or its concrete stronger"
                  + (judged.cotTheta() > 1.001 ? ", or the struts steeper." : "."),
              again -> new Check.Comparison(shear, rules.crushing(web, judged, again), KN));
          keys.find(LINKS).ifPresent(links -> verify(web, truss, shear, links, sheet, calc));
          if (keys.has(MED) && !keys.has(Keys.NED)) {
            sheet.note("MEd matters only with an axial force.");
          }
        });
  }

  private static void report(
      Web web, Truss truss, double shear, boolean knowsBars, Sheet sheet, Calculation calc) {
    ShearRules rules = sheet.rules(ShearRules.class);
    double crushing = rules.crushing(web, truss, calc);
    sheet.value("Asw", rules.linksNeeded(web, truss, shear, calc), CM2_PER_M);
    sheet.value("AswMin", rules.leastLinks(web, truss, calc), CM2_PER_M);
    sheet.value("VRdMax", crushing, KN);
    sheet.value(
        "VRdc",
        rules.addsConcrete()
            ? rules.concreteShare(web, truss, shear, calc)
            : rules.withoutLinks(web, calc),
        KN);
    if (rules.addsConcrete() && knowsBars) {
      calc.remark("With no links at all:");
      sheet.value("VRdNoLinks", rules.withoutLinks(web, calc), KN);
    }
    sheet.value("theta", truss.theta(), DEGREE);
    sheet.value("sMax", rules.spacingAlong(web, truss, shear, calc), M);
    sheet.value("stMax", rules.spacingAcross(web, truss, shear, calc), M);
    sheet.value("shift", rules.shift(web, truss, shear, calc), M);
    sheet.value("endTie", rules.endTie(web, truss, shear, calc), KN);
    sheet.note(
        rules.addsConcrete()
            ? "VRdc is the concrete's share in a web with at least AswMin."
            : "VRdc is the resistance without links; it is not added to theirs.");
  }

  private static void verify(
      Web web, Truss truss, double shear, double links, Sheet sheet, Calculation calc) {
    ShearRules rules = sheet.rules(ShearRules.class);
    Function<Calculation, Double> resistance =
        again ->
            links == 0
                ? rules.withoutLinks(web, again)
                : rules.resistance(web, truss, links, again);
    sheet.value(
        "VRd", Math.min(resistance.apply(calc), rules.crushing(web, truss, Calculation.QUIET)), KN);
    sheet.check(
        links == 0 ? "Shear without links" : "Links",
        Check.Kind.STRENGTH,
        links == 0 ? Topic.SHEAR_WITHOUT_LINKS : Topic.SHEAR_LINKS,
        "Add links.",
        again -> new Check.Comparison(shear, resistance.apply(again), KN));
    if (links == 0) {
      sheet.note("Only a slab or the like may go without links; a beam needs AswMin.");
      return;
    }
    sheet.check(
        "Least links",
        Check.Kind.DETAILING,
        Topic.LEAST_LINKS,
        "Provide AswMin.",
        again -> new Check.Comparison(rules.leastLinks(web, truss, again), links, CM2_PER_M));
  }
}
