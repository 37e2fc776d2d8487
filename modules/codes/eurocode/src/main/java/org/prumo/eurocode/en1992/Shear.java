package org.prumo.eurocode.en1992;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.DEGREE;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KN_PER_M;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Shear, 6.2 and 9.2.2, with z = 0.9·d and no gain in the struts from axial force. */
final class Shear implements ShearRules {
  private static final Attribute<Double> CONCRETE =
      En1992.parameter("CRdc", "0.18", 0.05, 0.3, "CRd,c times γc.");
  private static final Attribute<Double> FLOOR =
      En1992.parameter("vMin", "0.035", 0, 0.1, "vmin over k^1.5·√fck.");
  private static final Attribute<Double> AXIAL =
      En1992.parameter("k1Shear", "0.15", 0, 0.3, "The share of σcp in the shear resistance.");
  private static final Attribute<Double> NU =
      En1992.parameter("nu", "0.6", 0.3, 0.8, "ν over 1 − fck/250, for cracked struts.");
  private static final Attribute<Double> FLATTEST =
      En1992.parameter("cotThetaMax", "2.5", 1, 3, "The flattest strut.");
  private static final Attribute<Double> LEAST =
      En1992.parameter("rhoWMin", "0.08", 0, 0.3, "Least ratio of links, times √fck/fyk.");
  private static final Attribute<Double> ALONG =
      En1992.parameter("slMax", "0.75", 0.2, 1, "Greatest spacing of upright links, times d.");
  private static final Attribute<Double> ACROSS =
      En1992.parameter("stMax", "0.75", 0.2, 1, "Greatest spacing of legs, times d.");
  static final List<Attribute<Double>> PARAMETERS =
      List.of(CONCRETE, FLOOR, AXIAL, NU, FLATTEST, LEAST, ALONG, ACROSS);

  private final Strengths strengths;
  private final Fields values;

  Shear(Strengths strengths, Fields values) {
    this.strengths = strengths;
    this.values = values;
  }

  @Override
  public double flattestStrut() {
    return values.get(FLATTEST);
  }

  @Override
  public boolean addsConcrete() {
    return false;
  }

  /** ν·fcd. */
  double strutStress(Grades grades, Calculation calc) {
    double fcd = strengths.fcd(grades, calc);
    double factor = calc.given("kν", values.get(NU), NONE, "for cracked struts");
    return fcd
        * calc.step(
            "ν", "kν·(1 − fck/250)", factor * (1 - grades.fck() / 250), NONE, En1992.at("(6.6N)"));
  }

  private static double leverArm(Web web, Calculation calc) {
    web.shearArea(calc);
    return calc.step("z", "0.9·d", 0.9 * web.d(), M, En1992.at("6.2.3(1)"));
  }

  @Override
  public Truss best(Web web, double shear, double alpha) {
    double twiceSteepest = 2 * crushing(web, Truss.of(1), Calculation.QUIET);
    return Truss.flattest(flattestStrut(), alpha, shear / twiceSteepest);
  }

  @Override
  public double withoutLinks(Web web, Calculation calc) {
    Clause clause = En1992.at("6.2.2(1)");
    double area = web.shearArea(calc);
    double fck = Strengths.fck(web.grades(), calc);
    calc.given("Asl", web.tensionSteel(), CM2, "tension bars, anchored beyond the section");
    double size =
        calc.step(
            "k", "min(1 + √(0.2 m/d); 2)", Math.min(1 + Math.sqrt(0.2 / web.d()), 2), NONE, clause);
    double ratio =
        calc.step(
            "ρl", "min(Asl/(bw·d); 0.02)", Math.min(web.tensionSteel() / area, 0.02), NONE, clause);
    double factor =
        calc.given("CRd,c", values.get(CONCRETE) / strengths.gammaC(calc), NONE, "with γc");
    double floor = calc.given("kv", values.get(FLOOR), NONE, "factor in vmin");
    double stress =
        calc.step(
            "vRd,c",
            "max(CRd,c·k·(100·ρl·fck)^(1/3); kv·k^1.5·√fck)",
            Math.max(
                factor * size * Math.cbrt(100 * ratio * fck), floor * size * Math.sqrt(size * fck)),
            MPA,
            En1992.at("(6.2)"));
    if (web.axial() == 0) {
      return calc.step("VRd,c", "vRd,c·bw·d", stress * area, KN, En1992.at("(6.2)"));
    }
    calc.given("NEd", web.axial(), KN, "factored axial force, tension positive");
    double gross = calc.given("Ac", web.shape().area(), M2, "area of the concrete");
    double most = 0.2 * strengths.fcd(web.grades(), calc);
    double pressure =
        calc.step(
            "σcp", "min(−NEd/Ac; 0.2·fcd)", Math.min(-web.axial() / gross, most), MPA, clause);
    double k1 = calc.given("k1", values.get(AXIAL), NONE, "");
    return calc.step(
        "VRd,c",
        "max(vRd,c + k1·σcp; 0)·bw·d",
        Math.max(stress + k1 * pressure, 0) * area,
        KN,
        En1992.at("(6.2)"));
  }

  @Override
  public double concreteShare(Web web, Truss truss, double shear, Calculation calc) {
    return 0;
  }

  @Override
  public double crushing(Web web, Truss truss, Calculation calc) {
    double force = strutStress(web.grades(), calc) * web.b() * leverArm(web, calc);
    truss.show(calc);
    double cot = truss.cotTheta();
    return calc.step(
        "VRd,max",
        truss.isUpright()
            ? "bw·z·ν·fcd/(cot θ + tan θ)"
            : "bw·z·ν·fcd·(cot θ + cot α)/(1 + (cot θ)²)",
        force * (cot + truss.cotAlpha()) / (1 + cot * cot),
        KN,
        En1992.at(truss.isUpright() ? "(6.9)" : "(6.14)"));
  }

  /** The shear that a unit of links bears. */
  private double perUnitOfLinks(Web web, Truss truss, Calculation calc) {
    double force = leverArm(web, calc) * strengths.fyd(web.grades(), calc);
    truss.show(calc);
    return force * (truss.cotTheta() + truss.cotAlpha()) * truss.sinAlpha();
  }

  @Override
  public double linksNeeded(Web web, Truss truss, double shear, Calculation calc) {
    calc.given("VEd", shear, KN, "factored shear");
    if (shear <= withoutLinks(web, calc)) {
      calc.remark("VEd does not exceed VRd,c, so strength asks for no links.");
      return 0;
    }
    return calc.step(
        "Asw/s",
        truss.isUpright() ? "VEd/(z·fyd·cot θ)" : "VEd/(z·fyd·(cot θ + cot α)·sin α)",
        shear / perUnitOfLinks(web, truss, calc),
        CM2_PER_M,
        En1992.at(truss.isUpright() ? "(6.8)" : "(6.13)"));
  }

  @Override
  public double resistance(Web web, Truss truss, double links, Calculation calc) {
    double concrete = withoutLinks(web, calc);
    calc.given("Asw/s", links, CM2_PER_M, "links provided");
    double steel =
        calc.step(
            "VRd,s",
            truss.isUpright() ? "Asw/s·z·fyd·cot θ" : "Asw/s·z·fyd·(cot θ + cot α)·sin α",
            links * perUnitOfLinks(web, truss, calc),
            KN,
            En1992.at(truss.isUpright() ? "(6.8)" : "(6.13)"));
    return calc.step("VRd", "max(VRd,s; VRd,c)", Math.max(steel, concrete), KN, En1992.at("6.2.1"));
  }

  @Override
  public double leastLinks(Web web, Truss truss, Calculation calc) {
    web.shearArea(calc);
    truss.show(calc);
    double factor = calc.given("kw", values.get(LEAST), NONE, "factor in ρw,min");
    double ratio =
        factor * Math.sqrt(Strengths.fck(web.grades(), calc)) / Strengths.fyk(web.grades(), calc);
    return calc.step(
        "Asw,min/s",
        "kw·√fck/fyk·bw·sin α",
        ratio * web.b() * truss.sinAlpha(),
        CM2_PER_M,
        En1992.at("(9.5N)"));
  }

  @Override
  public double spacingAlong(Web web, Truss truss, double shear, Calculation calc) {
    web.shearArea(calc);
    truss.show(calc);
    double factor = calc.given("kl", values.get(ALONG), NONE, "factor in sl,max");
    return calc.step(
        "sl,max",
        "kl·d·(1 + cot α)",
        factor * web.d() * (1 + truss.cotAlpha()),
        M,
        En1992.at("(9.6N)"));
  }

  @Override
  public double spacingAcross(Web web, Truss truss, double shear, Calculation calc) {
    web.shearArea(calc);
    double factor = calc.given("kt", values.get(ACROSS), NONE, "factor in st,max");
    return calc.step(
        "st,max", "min(kt·d; 0.6 m)", Math.min(factor * web.d(), 0.6), M, En1992.at("(9.8N)"));
  }

  @Override
  public double shift(Web web, Truss truss, double shear, Calculation calc) {
    double z = leverArm(web, calc);
    truss.show(calc);
    return calc.step(
        "al",
        "z·(cot θ − cot α)/2",
        z * (truss.cotTheta() - truss.cotAlpha()) / 2,
        M,
        En1992.at("(9.2)"));
  }

  @Override
  public double endTie(Web web, Truss truss, double shear, Calculation calc) {
    calc.given("VEd", shear, KN, "factored shear");
    double tension = calc.given("Nt", Math.max(0, web.axial()), KN, "factored axial tension");
    double share = shift(web, truss, shear, calc) / leverArm(web, calc);
    return calc.step("FEd", "VEd·al/z + Nt", shear * share + tension, KN, En1992.at("(9.3)"));
  }

  @Override
  public Flange flange(Grades grades, double hf, double flow, boolean inTension, Calculation calc) {
    Clause clause = En1992.at("6.2.4");
    calc.given("hf", hf, M, "thickness of the flange");
    calc.given("q", flow, KN_PER_M, "factored shear flow into one overhang");
    double strength = strutStress(grades, calc) * hf;
    double crushing =
        calc.step("qRd,max", "ν·fcd·hf/2", strength / 2, KN_PER_M, En1992.at("(6.22)"));
    double plain =
        calc.step(
            "qRd,c", "0.4·fctd·hf", 0.4 * strengths.fctd(grades, calc) * hf, KN_PER_M, clause);
    if (flow <= plain) {
      calc.remark("The flange needs no steel besides that for its own bending.");
      return new Flange(0, 0, crushing);
    }
    Truss truss = Truss.flattest(inTension ? 1.25 : 2, Truss.UPRIGHT, flow / strength);
    calc.given("θf", truss.theta(), DEGREE, "the flattest struts that the flange bears");
    double steel = flow / (strengths.fyd(grades, calc) * truss.cotTheta());
    return new Flange(
        calc.step("Asf/sf", "q/(fyd·cot θf)", steel, CM2_PER_M, En1992.at("(6.21)")), 0, crushing);
  }
}
