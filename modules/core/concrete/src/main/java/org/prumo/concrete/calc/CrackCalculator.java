package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Exposure;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.spi.DurabilityRules;
import org.prumo.concrete.spi.ServiceRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;

/** The calculator {@code rc-crack}. */
@ServiceProvider(service = Calculator.class)
public final class CrackCalculator implements Calculator {
  private static final Attribute<Double> MOMENT =
      Attribute.number("M", KNM, "The moment in service, not factored; sagging is positive.");
  private static final Attribute<Double> AXIAL =
      Attribute.number("N", KN, "The axial force in service; tension is positive.").orElse("0");
  private static final Attribute<Double> GREATEST =
      Attribute.number(
              "MMax",
              KNM,
              "The greatest moment ever borne, which may have cracked it; M unless given.")
          .optional();
  private static final Attribute<Double> COVER =
      Attribute.between("cover", M, 0.005, 0.3, "The cover to the main bars.");
  private static final Attribute<Double> SPACING =
      Attribute.positive(
              "spacing", M, "Between the bars' axes; unless given, that of As in one layer.")
          .optional();
  private static final Attribute<Double> CREEP =
      Attribute.between("creep", NONE, 0, 10, "The creep coefficient, for codes that use it.")
          .orElse("0");
  private static final Attribute<String> EXPOSURE =
      Attribute.text(
              "exposure",
              "A class for each family of codes, such as \"XC3 II\"; a dry interior unless given.")
          .optional();

  @Override
  public Schema schema() {
    return Schema.of(
        "rc-crack",
        "The stresses and the crack width of a section in service.",
        Keys.B,
        Keys.H,
        Keys.D,
        Keys.D2,
        Keys.BF,
        Keys.HF,
        Keys.AS,
        Keys.AS2,
        Keys.BAR,
        COVER,
        SPACING,
        Keys.FCK,
        Keys.FYK.orElse("500"),
        MOMENT,
        AXIAL,
        GREATEST,
        CREEP,
        EXPOSURE);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Grades grades = Keys.grades(keys);
    RcSection section = Keys.section(keys, Keys.shape(keys).under(keys.get(MOMENT)), grades);
    ServiceRules.Face face = face(keys);
    Exposure exposure = keys.find(EXPOSURE).map(Exposure::of).orElse(Exposure.UNSTATED);
    Optional<String> fault = exposure.fault();
    if (fault.isPresent()) {
      throw keys.error(EXPOSURE, fault.get());
    }
    double moment = Math.abs(keys.get(MOMENT));
    double greatest = Math.max(moment, Math.abs(keys.find(GREATEST).orElse(0.0)));
    double axial = keys.get(AXIAL);
    double creep = keys.get(CREEP);
    return Sheet.fill(
        code,
        grades,
        List.of(ServiceRules.class, DurabilityRules.class),
        sheet -> {
          ServiceRules rules = sheet.rules(ServiceRules.class);
          sheet.note(sheet.rules(DurabilityRules.class).describe(exposure));
          boolean cracked = rules.cracks(section, greatest, axial, calc);
          ServiceRules.Crack crack = rules.crack(section, face, moment, axial, creep, calc);
          ServiceRules.Stresses stresses =
              rules.stresses(section, moment, axial, creep, Calculation.QUIET);
          sheet.value("sigmaS", crack.steelStress(), MPA);
          sheet.value("sigmaC", stresses.concrete(), MPA);
          sheet.checkElastic(Math.max(crack.steelStress(), stresses.steel()), grades);
          rules.stressLimits(grades, exposure).stream()
              .filter(
                  limit ->
                      (limit.inConcrete() ? stresses.concrete() : stresses.steel())
                          > limit.stress())
              .forEach(
                  limit ->
                      sheet.note(
                          limit.name()
                              + " exceeds its limit of "
                              + MPA.format(limit.stress())
                              + " ("
                              + limit.clause()
                              + ")."));
          rules
              .crackLimit(exposure)
              .ifPresent(limit -> checkWidth(cracked, crack.width(), limit, sheet));
          double most = sheet.value("sMax", rules.barSpacing(grades, face.cover(), calc), M);
          if (most < Double.POSITIVE_INFINITY) {
            sheet.note("This code controls cracks by the spacing of the bars, and gives no width.");
            sheet.check(
                "Spacing of the bars",
                Check.Kind.SERVICE,
                Topic.CRACK_WIDTH,
                "Use more, thinner bars.",
                again ->
                    new Check.Comparison(
                        face.spacing(), rules.barSpacing(grades, face.cover(), again), M));
          }
          sheet.value("spacing", face.spacing(), M);
        });
  }

  private static void checkWidth(
      boolean cracked, double open, ServiceRules.CrackLimit limit, Sheet sheet) {
    double width = sheet.value("wk", cracked ? open : 0, MM);
    sheet.value("wMax", limit.width(), MM);
    sheet.note(
        "M is taken as the moment of the "
            + limit.state().name().toLowerCase(Locale.ROOT).replace('_', '-')
            + " combination.");
    if (!cracked) {
      sheet.note(
          "The section does not crack. If a greater load, MMax, had cracked it, wk would be "
              + MM.format(open)
              + "; the stresses are those of the cracked section.");
    }
    sheet.check(
        "Crack width",
        Check.Kind.SERVICE,
        Topic.CRACK_WIDTH,
        "Add steel, or use more, thinner bars.",
        again -> new Check.Comparison(width, limit.width(), MM));
  }

  private static ServiceRules.Face face(Fields keys) {
    double bar = keys.get(Keys.BAR);
    double cover = keys.get(COVER);
    double b = keys.get(Keys.B);
    if (cover >= keys.get(Keys.H) / 2) {
      throw keys.error(COVER, "this is half the depth or more; is the unit right?");
    }
    double count = keys.get(Keys.AS) / (Math.PI * bar * bar / 4);
    double spread = count < 1.5 ? b : Math.max(bar, (b - 2 * cover - bar) / (count - 1));
    return new ServiceRules.Face(bar, cover, keys.find(SPACING).orElse(spread));
  }
}
