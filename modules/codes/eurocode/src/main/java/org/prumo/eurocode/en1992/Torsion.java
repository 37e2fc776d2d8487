package org.prumo.eurocode.en1992;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Tube;
import org.prumo.concrete.spi.TorsionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/** Torsion of solid sections, 6.3 and 9.2.3. */
final class Torsion implements TorsionRules {
  private static final Clause WALL = En1992.at("6.3.2(1)");

  private final Strengths strengths;
  private final Shear webs;

  /** The thin-walled section that stands for the solid one. */
  private record Wall(double thickness, double area, double perimeter) {}

  Torsion(Strengths strengths, Shear webs) {
    this.strengths = strengths;
    this.webs = webs;
  }

  private static Wall wall(Tube tube, Calculation calc) {
    double b = calc.given("bw", tube.web().b(), M, "width of the web");
    double h = calc.given("h", tube.web().shape().h(), M, "overall depth");
    double corner = calc.given("c1", tube.cornerBar(), M, "face to the axis of a corner bar");
    double full =
        calc.step(
            "t",
            "max(bw·h/(2·(bw + h)); 2·c1)",
            Math.max(b * h / (2 * (b + h)), 2 * corner),
            M,
            WALL);
    return new Wall(
        calc.step("tef", "min(t; bw − t; h − t)", Math.min(full, Math.min(b, h) - full), M, WALL),
        calc.step("Ak", "(bw − t)·(h − t)", (b - full) * (h - full), M2, WALL),
        calc.step("uk", "2·(bw + h − 2·t)", 2 * (b + h - 2 * full), M, WALL));
  }

  @Override
  public Truss best(Tube tube, double shear, double torque) {
    double steepest = interaction(tube, Truss.of(1), shear, torque, Calculation.QUIET);
    return Truss.flattest(webs.flattestStrut(), Truss.UPRIGHT, steepest / 2);
  }

  @Override
  public double negligible(Tube tube, double shear, Calculation calc) {
    Wall wall = wall(tube, calc);
    double fctd = strengths.fctd(tube.web().grades(), calc);
    double cracking =
        calc.step(
            "TRd,c",
            "2·Ak·tef·fctd",
            2 * wall.area() * wall.thickness() * fctd,
            KNM,
            En1992.at("6.3.2(5)"));
    calc.given("VEd", shear, KN, "factored shear");
    double concrete = webs.withoutLinks(tube.web(), calc);
    return calc.step(
        "T0",
        "TRd,c·max(1 − VEd/VRd,c; 0)",
        shear < concrete ? cracking * (1 - shear / concrete) : 0,
        KNM,
        En1992.at("(6.31)"));
  }

  @Override
  public double compatibility(Tube tube, double torque, Calculation calc) {
    calc.remark("Torsion from compatibility alone need not be designed for: EN 1992-1-1 6.3.1(2).");
    return 0;
  }

  @Override
  public double crushing(Tube tube, Truss truss, Calculation calc) {
    Wall wall = wall(tube, calc);
    double stress = webs.strutStress(tube.web().grades(), calc);
    truss.show(calc);
    double cot = truss.cotTheta();
    return calc.step(
        "TRd,max",
        "2·ν·fcd·Ak·tef·sin θ·cos θ",
        2 * stress * wall.area() * wall.thickness() * cot / (1 + cot * cot),
        KNM,
        En1992.at("(6.30)"));
  }

  @Override
  public double interaction(Tube tube, Truss truss, double shear, double torque, Calculation calc) {
    calc.given("TEd", torque, KNM, "factored torque");
    calc.given("VEd", shear, KN, "factored shear");
    double used =
        torque / crushing(tube, truss, calc) + shear / webs.crushing(tube.web(), truss, calc);
    return calc.step("η", "TEd/TRd,max + VEd/VRd,max", used, NONE, En1992.at("(6.29)"));
  }

  @Override
  public Steel needed(Tube tube, Truss truss, double torque, Calculation calc) {
    Wall wall = wall(tube, calc);
    calc.given("TEd", torque, KNM, "factored torque");
    truss.show(calc);
    double flow = torque / (2 * wall.area() * strengths.fyd(tube.web().grades(), calc));
    return new Steel(
        calc.step(
            "Asw,leg/s",
            "TEd/(2·Ak·fyd·cot θ)",
            flow / truss.cotTheta(),
            CM2_PER_M,
            En1992.at("6.3.2")),
        calc.step(
            "ΣAsl",
            "TEd·uk·cot θ/(2·Ak·fyd)",
            flow * wall.perimeter() * truss.cotTheta(),
            CM2,
            En1992.at("(6.28)")));
  }

  @Override
  public Steel least(Tube tube, Truss truss, double torque, Calculation calc) {
    return new Steel(webs.leastLinks(tube.web(), truss, calc) / 2, 0);
  }

  @Override
  public double linkSpacing(Tube tube, Calculation calc) {
    double b = calc.given("bw", tube.web().b(), M, "width of the web");
    double h = calc.given("h", tube.web().shape().h(), M, "overall depth");
    return calc.step(
        "sT,max",
        "min(2·(bw + h)/8; bw; h)",
        Math.min((b + h) / 4, Math.min(b, h)),
        M,
        En1992.at("9.2.3(3)"));
  }

  @Override
  public double barSpacing() {
    return 0.35;
  }
}
