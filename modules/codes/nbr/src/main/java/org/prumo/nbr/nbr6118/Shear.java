package org.prumo.nbr.nbr6118;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.KN_PER_M;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Fields;

/** Shear, 17.4 and 18.3.3: model I for struts at 45°, and model II for flatter ones. */
final class Shear implements ShearRules {
  /** An axial force below this is only rounding in the analysis. */
  private static final double NO_FORCE = 1e-6;

  private final Edition edition;
  private final Strengths strengths;
  private final double loadFactor;

  Shear(Edition edition, Strengths strengths, Fields values) {
    this.edition = edition;
    this.strengths = strengths;
    this.loadFactor = Math.max(1.4, values.get(Actions.GAMMA_Q));
  }

  private static boolean isModelOne(Truss truss) {
    return truss.cotTheta() <= 1 + 1e-9;
  }

  private Clause model(Truss truss) {
    return edition.at(isModelOne(truss) ? "17.4.2.2" : "17.4.2.3");
  }

  @Override
  public double flattestStrut() {
    return Math.sqrt(3);
  }

  @Override
  public boolean addsConcrete() {
    return true;
  }

  @Override
  public Truss best(Web web, double shear, double alpha) {
    Calculation quiet = Calculation.QUIET;
    Truss one = new Truss(1, alpha);
    double steepest = crushing(web, one, quiet);
    Truss two = Truss.flattest(flattestStrut(), alpha, shear / (2 * steepest));
    if (isModelOne(two) && !two.isUpright()) {
      two = new Truss(1 + 2e-9, alpha);
    }
    return shear > steepest
            || linksNeeded(web, two, shear, quiet) < linksNeeded(web, one, shear, quiet)
        ? two
        : one;
  }

  @Override
  public double withoutLinks(Web web, Calculation calc) {
    Clause clause = edition.at("19.4.1");
    double area = web.shearArea(calc);
    Grades grades = web.grades().fck() > 60 ? Grades.of(60, web.grades().fyk()) : web.grades();
    double stress = calc.step("τRd", "0.25·fctd", 0.25 * strengths.fctd(grades, calc), MPA, clause);
    double size = calc.step("k", "max(1.6 − d/(1 m); 1)", Math.max(1.6 - web.d(), 1), NONE, clause);
    calc.given("As1", web.tensionSteel(), CM2, "tension bars, anchored beyond the section");
    double ratio =
        calc.step(
            "ρ1", "min(As1/(bw·d); 0.02)", Math.min(web.tensionSteel() / area, 0.02), NONE, clause);
    double pressure =
        calc.given("σcp", -web.axial() / web.shape().area(), MPA, "factored, compression positive");
    return calc.step(
        "VRd1",
        "max(τRd·k·(1.2 + 40·ρ1) + 0.15·σcp; 0)·bw·d",
        Math.max(stress * size * (1.2 + 40 * ratio) + 0.15 * pressure, 0) * area,
        KN,
        clause);
  }

  private double basicShare(Web web, Calculation calc) {
    return calc.step(
        "Vc0",
        "0.6·fctd·bw·d",
        0.6 * strengths.fctd(web.grades(), calc) * web.shearArea(calc),
        KN,
        edition.at("17.4.2.2"));
  }

  /** What the axial force does to the concrete's share: from 0 to 2. */
  private double axialFactor(Web web, Calculation calc) {
    Shape shape = web.shape();
    if (Math.abs(web.axial()) < NO_FORCE) {
      return calc.given("kN", 1, NONE, "no axial force");
    }
    calc.given("NSd", web.axial(), KN, "factored axial force, tension positive");
    calc.given("MSd,max", web.moment(), KNM, "greatest factored moment nearby");
    if (web.axial() > 0) {
      return web.moment() > web.axial() * (web.d() - shape.centroid())
          ? calc.given("kN", 1, NONE, "the neutral axis cuts the section")
          : calc.given("kN", 0, NONE, "the neutral axis may lie outside the section");
    }
    if (web.moment() == 0) {
      return calc.given("kN", 1, NONE, "the compression is not counted without the moment");
    }
    double decompression = -web.axial() / loadFactor * shape.bottomModulus() / shape.area();
    calc.given(
        "M0", decompression, KNM, "moment that cancels the unfactored compression at the edge");
    return calc.step(
        "kN",
        "min(1 + M0/MSd,max; 2)",
        Math.min(1 + decompression / web.moment(), 2),
        NONE,
        edition.at("17.4.2.2"));
  }

  @Override
  public double concreteShare(Web web, Truss truss, double shear, Calculation calc) {
    double basic = basicShare(web, calc);
    double factor = axialFactor(web, calc);
    if (isModelOne(truss)) {
      return calc.step("Vc", "kN·Vc0", factor * basic, KN, model(truss));
    }
    calc.given("VSd", shear, KN, "factored shear");
    double crushing = crushing(web, truss, calc);
    return calc.step(
        "Vc",
        "kN·Vc0·max(0; min((VRd2 − VSd)/(VRd2 − Vc0); 1))",
        factor * basic * Math.max(0, Math.min((crushing - shear) / (crushing - basic), 1)),
        KN,
        model(truss));
  }

  @Override
  public double crushing(Web web, Truss truss, Calculation calc) {
    double force = strengths.crackedStrength(web.grades(), calc) * web.shearArea(calc);
    truss.show(calc);
    if (isModelOne(truss)) {
      return calc.step("VRd2", "0.27·αv2·fcd·bw·d", 0.27 * force, KN, model(truss));
    }
    double cot = truss.cotTheta();
    return calc.step(
        "VRd2",
        "0.54·αv2·fcd·bw·d·(sin θ)²·(cot α + cot θ)",
        0.54 * force * (truss.cotAlpha() + cot) / (1 + cot * cot),
        KN,
        model(truss));
  }

  /** The shear that a unit of links bears. At 45° this is the formula of model I. */
  private double perUnitOfLinks(Web web, Truss truss, Calculation calc) {
    truss.show(calc);
    return 0.9
        * web.d()
        * strengths.fywd(web.grades(), calc)
        * (truss.cotAlpha() + truss.cotTheta())
        * truss.sinAlpha();
  }

  @Override
  public double linksNeeded(Web web, Truss truss, double shear, Calculation calc) {
    calc.given("VSd", shear, KN, "factored shear");
    double rest = Math.max(0, shear - concreteShare(web, truss, shear, calc));
    return calc.step(
        "Asw/s",
        truss.isUpright()
            ? "max(VSd − Vc; 0)/(0.9·d·fywd·cot θ)"
            : "max(VSd − Vc; 0)/(0.9·d·fywd·(cot α + cot θ)·sin α)",
        rest / perUnitOfLinks(web, truss, calc),
        CM2_PER_M,
        model(truss));
  }

  @Override
  public double resistance(Web web, Truss truss, double links, Calculation calc) {
    if (links == 0) {
      return withoutLinks(web, calc);
    }
    double basic = basicShare(web, calc);
    double concrete = axialFactor(web, calc) * basic;
    calc.given("Asw/s", links, CM2_PER_M, "links provided");
    double steel =
        calc.step(
            "Vsw",
            truss.isUpright() ? "Asw/s·0.9·d·fywd·cot θ" : "Asw/s·0.9·d·fywd·(cot α + cot θ)·sin α",
            links * perUnitOfLinks(web, truss, calc),
            KN,
            model(truss));
    if (isModelOne(truss)) {
      return calc.step("VRd3", "kN·Vc0 + Vsw", concrete + steel, KN, model(truss));
    }
    double crushing = crushing(web, truss, calc);
    calc.remark(
        "In model II the concrete's share falls as the shear grows; it is taken at VSd = VRd3.");
    double share = concrete * Math.max(0, crushing - steel) / (crushing - basic + concrete);
    calc.step("Vc", "kN·Vc0·max(VRd2 − Vsw; 0)/(VRd2 − Vc0 + kN·Vc0)", share, KN, model(truss));
    return calc.step("VRd3", "Vc + Vsw", share + steel, KN, model(truss));
  }

  @Override
  public double leastLinks(Web web, Truss truss, Calculation calc) {
    web.shearArea(calc);
    truss.show(calc);
    double fyk = calc.given("fyk", web.grades().fyk(), MPA, "characteristic");
    double ratio = 0.2 * strengths.fctm(web.grades(), calc) / fyk;
    return calc.step(
        "Asw,min/s",
        "0.2·fctm/fyk·bw·sin α",
        ratio * web.b() * truss.sinAlpha(),
        CM2_PER_M,
        edition.at("17.4.1.1.1"));
  }

  private double severity(Web web, Truss truss, double shear, Calculation calc) {
    calc.given("VSd", shear, KN, "factored shear");
    return calc.step("v", "VSd/VRd2", shear / crushing(web, truss, calc), NONE, Clause.NONE);
  }

  @Override
  public double spacingAlong(Web web, Truss truss, double shear, Calculation calc) {
    Clause clause = edition.at("18.3.3.2");
    return severity(web, truss, shear, calc) <= 0.67
        ? calc.step("smax", "min(0.6·d; 0.3 m)", Math.min(0.6 * web.d(), 0.3), M, clause)
        : calc.step("smax", "min(0.3·d; 0.2 m)", Math.min(0.3 * web.d(), 0.2), M, clause);
  }

  @Override
  public double spacingAcross(Web web, Truss truss, double shear, Calculation calc) {
    Clause clause = edition.at("18.3.3.2");
    return severity(web, truss, shear, calc) <= 0.2
        ? calc.step("st,max", "min(d; 0.8 m)", Math.min(web.d(), 0.8), M, clause)
        : calc.step("st,max", "min(0.6·d; 0.35 m)", Math.min(0.6 * web.d(), 0.35), M, clause);
  }

  @Override
  public double criticalDistance(double d) {
    return d / 2;
  }

  @Override
  public double shift(Web web, Truss truss, double shear, Calculation calc) {
    double d = calc.given("d", web.d(), M, "effective depth");
    truss.show(calc);
    double cotAlpha = truss.cotAlpha();
    double least = calc.given("al,min", (cotAlpha > 1 - 1e-9 ? 0.2 : 0.5) * d, M, "least shift");
    if (!isModelOne(truss)) {
      return calc.step(
          "al",
          "max(0.5·d·(cot θ − cot α); al,min)",
          Math.max(0.5 * d * (truss.cotTheta() - cotAlpha), least),
          M,
          model(truss));
    }
    calc.given("VSd", shear, KN, "factored shear");
    double rest = shear - concreteShare(web, truss, shear, calc);
    if (rest <= 0) {
      return calc.step("al", "d", d, M, model(truss));
    }
    return calc.step(
        "al",
        "max(min(d·(VSd/(2·(VSd − Vc))·(1 + cot α) − cot α); d); al,min)",
        Math.max(Math.min(d * (shear / (2 * rest) * (1 + cotAlpha) - cotAlpha), d), least),
        M,
        model(truss));
  }

  @Override
  public double endTie(Web web, Truss truss, double shear, Calculation calc) {
    calc.given("VSd", shear, KN, "factored shear");
    double tension = calc.given("Nt", Math.max(0, web.axial()), KN, "factored axial tension");
    return calc.step(
        "FSd",
        "al/d·VSd + Nt",
        shift(web, truss, shear, calc) / web.d() * shear + tension,
        KN,
        edition.at("18.3.2.4"));
  }

  /** A truss at 45° with no share for the concrete, and the struts of model I. */
  @Override
  public Flange flange(Grades grades, double hf, double flow, boolean inTension, Calculation calc) {
    Clause clause = edition.at("18.3.7");
    calc.given("hf", hf, M, "thickness of the flange");
    calc.given("q", flow, KN_PER_M, "factored shear flow into one overhang");
    return new Flange(
        calc.step("Asf/s", "q/fywd", flow / strengths.fywd(grades, calc), CM2_PER_M, clause),
        calc.given("Asf,min/s", 1.5e-4, CM2_PER_M, "least across the joint"),
        calc.step(
            "qRd2",
            "0.27·αv2·fcd·hf/0.9",
            0.3 * strengths.crackedStrength(grades, calc) * hf,
            KN_PER_M,
            clause));
  }
}
