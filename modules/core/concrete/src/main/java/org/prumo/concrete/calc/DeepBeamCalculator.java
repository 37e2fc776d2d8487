package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.DEGREE;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KN_PER_M;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MPA;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.SpanKind;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.ConcreteRules;
import org.prumo.concrete.spi.DeepBeamRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;

/**
 * The calculator {@code rc-deep-beam}: two struts and a tie, with each half of the load at a
 * quarter of the span.
 */
@ServiceProvider(service = Calculator.class)
public final class DeepBeamCalculator implements Calculator {
  private static final Attribute<Double> SPAN =
      Attribute.between("span", M, 0.1, 100, "Between the supports' axes.");
  private static final Attribute<Double> Q =
      Attribute.nonNegative("q", KN_PER_M, "The factored uniform load, with self-weight.");
  private static final Attribute<Double> HUNG =
      Attribute.nonNegative(
              "qHung", KN_PER_M, "The part of q that acts at the bottom, and must be hung up.")
          .orElse("0");
  private static final Attribute<Double> SUPPORT =
      Attribute.positive("support", M, "The length of each support, along the span.");

  @Override
  public Schema schema() {
    return Schema.of(
        "rc-deep-beam",
        "The tie, struts, nodes and web steel of a simply supported deep beam.",
        SPAN,
        Keys.B,
        Keys.H,
        Q,
        HUNG,
        SUPPORT,
        Keys.FCK,
        Keys.FYK);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Grades grades = Keys.grades(keys);
    double span = keys.get(SPAN);
    if (keys.get(SUPPORT) >= span / 2) {
      throw keys.error(SUPPORT, "this must be less than half the span.");
    }
    if (keys.get(HUNG) > keys.get(Q)) {
      throw keys.error(HUNG, "this is a part of q, so it cannot exceed it.");
    }
    return Sheet.fill(
        code,
        grades,
        List.of(DeepBeamRules.class, BendingRules.class),
        sheet -> {
          if (sheet
              .rules(DeepBeamRules.class)
              .isDeep(span, span - keys.get(SUPPORT), keys.get(Keys.H), SpanKind.SIMPLE)) {
            design(keys, grades, sheet, calc);
          } else {
            sheet.unchecked(
                "Deep beam",
                "Under " + code.id() + " this span is slender: use rc-bending and rc-shear.");
          }
        });
  }

  private static void design(Fields keys, Grades grades, Sheet sheet, Calculation calc) {
    DeepBeamRules rules = sheet.rules(DeepBeamRules.class);
    Clause clause = sheet.rules(ConcreteRules.class).clause(Topic.DEEP_BEAM);
    double span = keys.get(SPAN);
    double h = keys.get(Keys.H);
    double b = calc.given("bw", keys.get(Keys.B), M, "width of the web");
    double q = calc.given("q", keys.get(Q), KN_PER_M, "factored load");
    double z = sheet.value("z", rules.leverArm(span, h, SpanKind.SIMPLE, calc), M);
    double tie =
        sheet.value(
            "tie", calc.step("T", "q·l²/(8·z)", q * span * span / (8 * z), KN, Clause.NONE), KN);
    double stress =
        calc.given(
            "σtie",
            sheet.rules(ConcreteRules.class).tieStress(grades, calc),
            MPA,
            "design stress of a tie");
    sheet.value("As", calc.step("As", "T/σtie", tie / stress, CM2, clause), CM2);
    double least =
        sheet
            .rules(BendingRules.class)
            .leastSteel(Shape.rectangle(b, z), grades, z, Calculation.QUIET);
    sheet.value(
        "AsMin", calc.given("As,min", least, CM2, "the least for a beam as deep as z"), CM2);
    double band = sheet.value("tieDepth", rules.tieDepth(span, h, calc), M);
    double reaction = sheet.value("R", calc.step("R", "q·l/2", q * span / 2, KN, Clause.NONE), KN);
    double angle =
        sheet.value(
            "theta",
            calc.step("θ", "atan(4·z/l)", Math.atan(4 * z / span), DEGREE, Clause.NONE),
            DEGREE);
    double bearing = calc.given("a", keys.get(SUPPORT), M, "length of the support");
    double node =
        calc.step(
            "σnode",
            "max(R/a; T/u)/bw",
            Math.max(reaction / bearing, tie / band) / b,
            MPA,
            Clause.NONE);
    double strut =
        calc.step(
            "σstrut",
            "R/(bw·sin θ·(a·sin θ + u·cos θ))",
            reaction / (b * Math.sin(angle) * (bearing * Math.sin(angle) + band * Math.cos(angle))),
            MPA,
            Clause.NONE);
    sheet.value("sigmaNode", node, MPA);
    sheet.value("sigmaNodeMax", rules.nodeStress(grades, DeepBeamRules.Node.ONE_TIE, calc), MPA);
    sheet.value("sigmaStrut", strut, MPA);
    sheet.value("sigmaStrutMax", rules.strutStress(grades, calc), MPA);
    DeepBeamRules.Mesh mesh = rules.webSteel(b, h - band / 2, calc);
    double hung = calc.given("qh", keys.get(HUNG), KN_PER_M, "factored load to hang up");
    double hangers = calc.step("As,hang", "qh/(2·σtie)", hung / (2 * stress), CM2_PER_M, clause);
    sheet.value("AsWebHorizontal", mesh.horizontal(), CM2_PER_M);
    sheet.value("AsWebVertical", mesh.vertical() + hangers, CM2_PER_M);
    sheet.value("sMax", mesh.spacing(), M);
    sheet.note(
        "The web steel is for each face. The tie is spread over tieDepth, and fully anchored at both supports.");
    if (angle > rules.mostStrutAngle()) {
      sheet.note(
          "The struts of this lever arm are steeper than the "
              + DEGREE.format(rules.mostStrutAngle())
              + " that the code allows in a model of struts and ties. At that angle the tie needs "
              + CM2.format(reaction / Math.tan(rules.mostStrutAngle()) / stress)
              + ".");
    }
    check(grades, node, strut, angle, sheet);
    Web web = new Web(Shape.rectangle(b, h), grades, h - band / 2, 0, 0);
    if (Double.isFinite(rules.mostShear(web, calc))) {
      sheet.check(
          "Shear",
          Check.Kind.STRENGTH,
          Topic.DEEP_BEAM,
          "Make the wall thicker or its concrete stronger.",
          again -> new Check.Comparison(reaction, rules.mostShear(web, again), KN));
    }
  }

  private static void check(Grades grades, double node, double strut, double angle, Sheet sheet) {
    DeepBeamRules rules = sheet.rules(DeepBeamRules.class);
    String cure = "Make the supports longer, the wall thicker or its concrete stronger.";
    sheet.check(
        "Node at the support",
        Check.Kind.STRENGTH,
        Topic.DEEP_BEAM,
        cure,
        again ->
            new Check.Comparison(
                node, rules.nodeStress(grades, DeepBeamRules.Node.ONE_TIE, again), MPA));
    sheet.check(
        "Strut",
        Check.Kind.STRENGTH,
        Topic.DEEP_BEAM,
        cure,
        again -> new Check.Comparison(strut, rules.strutStress(grades, again), MPA));
    sheet.check(
        "Angle of the strut",
        Check.Kind.DETAILING,
        Topic.DEEP_BEAM,
        "Make the beam deeper.",
        again -> new Check.Comparison(rules.leastStrutAngle(), angle, DEGREE));
  }
}
