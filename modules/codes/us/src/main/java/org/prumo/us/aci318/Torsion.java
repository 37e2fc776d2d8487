package org.prumo.us.aci318;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Tube;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.TorsionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/** Torsion of solid sections, 22.7 and 9.6.4, with struts at 45°. */
final class Torsion implements TorsionRules {
  private final Strengths strengths;
  private final Shear webs;

  /** What the axis of the closed links encloses. */
  private record Core(double area, double perimeter) {}

  Torsion(Strengths strengths, Shear webs) {
    this.strengths = strengths;
    this.webs = webs;
  }

  private static Core core(Tube tube, Calculation calc) {
    double link = calc.given("ct", tube.link(), M, "face to the axis of the links");
    double width = calc.given("bw", tube.web().b(), M, "width of the web") - 2 * link;
    double height = calc.given("h", tube.web().shape().h(), M, "overall depth") - 2 * link;
    return new Core(
        calc.step("Aoh", "(bw − 2·ct)·(h − 2·ct)", width * height, M2, Clause.NONE),
        calc.step("ph", "2·(bw + h − 4·ct)", 2 * (width + height), M, Clause.NONE));
  }

  @Override
  public Truss best(Tube tube, double shear, double torque) {
    return Truss.of(1);
  }

  @Override
  public double negligible(Tube tube, double shear, Calculation calc) {
    Clause clause = Aci318.at("22.7.4.1");
    Web web = tube.web();
    double b = calc.given("bw", web.b(), M, "width of the web");
    double h = calc.given("h", web.shape().h(), M, "overall depth");
    double root = Strengths.cappedRoot(web.grades(), calc);
    double pressure =
        calc.given("σN", -web.axial() / web.shape().area(), MPA, "factored, compression positive");
    double axial =
        calc.step(
            "kN",
            "√max(0; 1 + σN/(0.332·fq))",
            Math.sqrt(Math.max(0, 1 + pressure / (0.332 * root))),
            NONE,
            clause);
    return calc.step(
        "φTth",
        "φv·0.083·fq·(bw·h)²/(2·(bw + h))·kN",
        strengths.phiShear(calc) * 0.083 * root * b * b * h * h / (2 * (b + h)) * axial,
        KNM,
        clause);
  }

  @Override
  public double compatibility(Tube tube, double torque, Calculation calc) {
    calc.given("Te", torque, KNM, "factored torque from the elastic analysis");
    return calc.step(
        "Tu",
        "min(Te; 4·φTth)",
        Math.min(torque, 4 * negligible(tube, 0, calc)),
        KNM,
        Aci318.at("22.7.3.2"));
  }

  @Override
  public double crushing(Tube tube, Truss truss, Calculation calc) {
    Core core = core(tube, calc);
    double stress = webs.crushing(tube.web(), truss, calc) / tube.web().shearArea(calc);
    return calc.step(
        "φTn,max",
        "φVn,max/(bw·d)·1.7·Aoh²/ph",
        stress * 1.7 * core.area() * core.area() / core.perimeter(),
        KNM,
        Aci318.at("22.7.7.1"));
  }

  @Override
  public double interaction(Tube tube, Truss truss, double shear, double torque, Calculation calc) {
    calc.given("Tu", torque, KNM, "factored torque");
    calc.given("Vu", shear, KN, "factored shear");
    double used =
        Math.hypot(
            shear / webs.crushing(tube.web(), truss, calc), torque / crushing(tube, truss, calc));
    return calc.step("η", "√((Vu/φVn,max)² + (Tu/φTn,max)²)", used, NONE, Aci318.at("22.7.7.1"));
  }

  @Override
  public Steel needed(Tube tube, Truss truss, double torque, Calculation calc) {
    Clause clause = Aci318.at("22.7.6.1");
    Core core = core(tube, calc);
    calc.given("Tu", torque, KNM, "factored torque");
    double strength =
        strengths.phiShear(calc)
            * 2
            * 0.85
            * core.area()
            * Strengths.fyt(tube.web().grades(), calc);
    double leg = calc.step("At/s", "Tu/(φv·2·0.85·Aoh·fyt)", torque / strength, CM2_PER_M, clause);
    return new Steel(leg, calc.step("Al", "At/s·ph", leg * core.perimeter(), CM2, clause));
  }

  @Override
  public Steel least(Tube tube, Truss truss, double torque, Calculation calc) {
    Web web = tube.web();
    double fyt = Strengths.fyt(web.grades(), calc);
    double leg = Math.max(needed(tube, truss, torque, calc).leg(), 0.172 * web.b() / fyt);
    double bars =
        0.415 * Strengths.root(web.grades(), calc) * web.b() * web.shape().h() / fyt
            - leg * core(tube, calc).perimeter();
    return new Steel(
        webs.leastLinks(web, truss, calc) / 2,
        calc.step(
            "Al,min",
            "max(0; 0.415·√fc′·bw·h/fyt − max(At/s; 0.172 MPa·bw/fyt)·ph)",
            Math.max(0, bars),
            CM2,
            Aci318.at("9.6.4.3")));
  }

  @Override
  public double linkSpacing(Tube tube, Calculation calc) {
    return calc.step(
        "sT,max",
        "min(ph/8; 0.305 m)",
        Math.min(core(tube, calc).perimeter() / 8, 12 * Aci318.INCH),
        M,
        Aci318.at("9.7.6.3.3"));
  }

  @Override
  public double barSpacing() {
    return 12 * Aci318.INCH;
  }
}
