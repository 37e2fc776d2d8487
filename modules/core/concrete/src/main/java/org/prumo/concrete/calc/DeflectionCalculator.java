package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.CM4;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.KN_PER_M;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Ageing;
import org.prumo.concrete.api.CrackedStresses;
import org.prumo.concrete.api.Curvature;
import org.prumo.concrete.api.Deflection;
import org.prumo.concrete.api.Elastic;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Span;
import org.prumo.concrete.spi.ConcreteRules;
import org.prumo.concrete.spi.DeflectionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Material;
import org.prumo.model.api.Schema;

/** The calculator {@code rc-deflection}. */
@ServiceProvider(service = Calculator.class)
public final class DeflectionCalculator implements Calculator {
  private static final int INTERVALS = 4000;

  private static final Attribute<Double> SPAN =
      Attribute.between("span", M, 0.1, 100, "The span, or a cantilever's length.");
  private static final Attribute<Double> Q =
      Attribute.nonNegative("q", KN_PER_M, "The uniform load in service, with self-weight.");
  private static final Attribute<Double> P =
      Attribute.nonNegative("P", KN, "A load in service at mid-span, or at a cantilever's tip.")
          .orElse("0");
  private static final Attribute<Boolean> CANTILEVER =
      Attribute.flag(
          "cantilever", false, "Whether it is fixed at one end, rather than simply supported.");
  private static final Attribute<Double> EC =
      Attribute.between(
              "Ec", MPA, 1000, 100_000, "The concrete's secant modulus; the code's unless given.")
          .optional();
  private static final Attribute<Double> ES =
      Attribute.between("Es", MPA, 100_000, 300_000, "The bars' modulus; the code's unless given.")
          .optional();
  private static final Attribute<Double> FCT =
      Attribute.between("fct", MPA, 0, 20, "The mean tensile strength; the code's unless given.")
          .optional();
  private static final Attribute<Boolean> HOMOGENISED =
      Attribute.flag(
          "homogenised", false, "Whether Branson's rule counts the bars in the uncracked section.");
  private static final Attribute<Boolean> CHECK =
      Attribute.flag(
          "check",
          false,
          "Whether to hold the long-term deflection to the code's limit, with all the load lasting.");

  @Override
  public Schema schema() {
    return Schema.of(
        "rc-deflection",
        "The immediate deflection of a span by every method, and its long-term deflection by the code's.",
        SPAN,
        Q,
        P,
        CANTILEVER,
        Keys.B,
        Keys.H,
        Keys.D,
        Keys.D2,
        Keys.BF,
        Keys.HF,
        Keys.AS,
        Keys.AS2,
        Keys.FCK,
        Keys.FYK.orElse("500"),
        EC,
        ES,
        FCT,
        HOMOGENISED,
        Keys.RH,
        Keys.T0,
        CHECK);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Grades grades = grades(keys);
    boolean cantilever = keys.get(CANTILEVER);
    double sense = cantilever ? -1 : 1;
    RcSection section = Keys.section(keys, Keys.shape(keys).under(sense), grades);
    double length = keys.get(SPAN);
    double q = keys.get(Q);
    double point = keys.get(P);
    double[] at =
        IntStream.rangeClosed(0, INTERVALS).mapToDouble(i -> length * i / INTERVALS).toArray();
    double[] moments =
        Arrays.stream(at)
            .map(
                x ->
                    cantilever
                        ? -(length - x) * (q * (length - x) / 2 + point)
                        : (q * x * (length - x) + point * Math.min(x, length - x)) / 2)
            .toArray();
    Span span =
        new Span(
            at,
            Collections.nCopies(at.length, section.under(sense)),
            cantilever ? Span.Held.START : Span.Held.BOTH_ENDS);
    return Sheet.fill(
        code,
        grades,
        List.of(DeflectionRules.class),
        sheet -> {
          Elastic elastic = elastic(keys, section, sheet, calc);
          for (Deflection method : Deflection.values()) {
            sheet.value(method.key(), method.of(span, moments, elastic, calc).greatest(), MM);
          }
          Curvature curvature = new Curvature(span, moments, elastic);
          double moment = sheet.value("Ma", curvature.criticalMoment(Calculation.QUIET), KNM);
          Curvature.Stages stages = curvature.grossStages(Calculation.QUIET);
          sheet.value("Mr", stages.cracking(), KNM);
          sheet.value("I1", stages.uncracked().inertia(), CM4);
          sheet.value("I2", stages.cracked().inertia(), CM4);
          sheet.note("Mr, I1 and I2 are those of Branson's rule.");
          sheet.checkElastic(
              CrackedStresses.of(section, elastic.ratio(), moment, 0, Calculation.QUIET).steel(),
              grades);
          longTerm(keys, span, moments, sheet, calc);
        });
  }

  private static Grades grades(Fields keys) {
    Grades usual = Keys.grades(keys);
    Material.Concrete concrete = usual.concrete();
    return new Grades(
        new Material.Concrete(
            concrete.id(),
            concrete.fck(),
            concrete.aggregate(),
            concrete.rock(),
            concrete.cement(),
            modulus(keys.find(EC))),
        new Material.Rebar(usual.rebar().id(), usual.fyk(), modulus(keys.find(ES))));
  }

  private static Material.Given modulus(Optional<Double> typed) {
    return new Material.Given(typed, Optional.empty(), Optional.empty(), Optional.empty());
  }

  private static Elastic elastic(Fields keys, RcSection section, Sheet sheet, Calculation calc) {
    Elastic own = sheet.rules(ConcreteRules.class).elastic(section.grades(), section.shape(), calc);
    double tensile = keys.find(FCT).orElse(own.tensile());
    return new Elastic(
        own.concrete(),
        own.steel(),
        tensile,
        own.rupture() / own.tensile() * tensile,
        keys.get(HOMOGENISED));
  }

  private static void longTerm(
      Fields keys, Span span, double[] moments, Sheet sheet, Calculation calc) {
    DeflectionRules rules = sheet.rules(DeflectionRules.class);
    DeflectionRules.Limit limit = rules.limits(false).get(0);
    Ageing ageing = new Ageing(keys.get(Keys.RH), keys.get(Keys.T0));
    calc.remark(limit.name() + ", by " + limit.method() + ":");
    double deflection =
        sheet.value(
            "longTerm",
            rules.deflection(limit, span, state -> moments, ageing, calc).greatest(),
            MM);
    double allowed =
        sheet.value(
            "limit",
            limit.allowed(span.length() * (span.isCantilever() ? rules.cantileverFactor() : 1)),
            MM);
    sheet.note(
        "longTerm is the "
            + limit.name().toLowerCase(Locale.ROOT)
            + " if all the load lasts, by "
            + limit.method()
            + ", with the code's own tensile strength"
            + (keys.get(CHECK) ? "." : ". It is held to the limit only with check=true."));
    if (keys.get(CHECK)) {
      sheet.check(
          Check.of(
                  limit.name(),
                  Check.Kind.SERVICE,
                  limit.clause(),
                  again -> new Check.Comparison(deflection, allowed, MM))
              .curedBy("Make the section deeper, or add steel."));
    }
  }
}
