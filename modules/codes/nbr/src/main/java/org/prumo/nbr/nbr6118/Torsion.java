package org.prumo.nbr.nbr6118;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PERCENT;

import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Tube;
import org.prumo.concrete.spi.TorsionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/** Torsion of solid sections, 17.5, 17.7 and 18.3.4. */
final class Torsion implements TorsionRules {
  private final Edition edition;
  private final Strengths strengths;
  private final Shear webs;

  /** The hollow section that stands for the solid one. */
  private record Wall(double thickness, double area, double perimeter) {}

  Torsion(Edition edition, Strengths strengths, Shear webs) {
    this.edition = edition;
    this.strengths = strengths;
    this.webs = webs;
  }

  /** Where A/u is less than 2·c1, the wall's middle passes through the corner bars. */
  private Wall wall(Tube tube, Calculation calc) {
    Clause clause = edition.at("17.5.1");
    double b = calc.given("bw", tube.web().b(), M, "width of the web");
    double h = calc.given("h", tube.web().shape().h(), M, "overall depth");
    double twice = 2 * calc.given("c1", tube.cornerBar(), M, "face to the axis of a corner bar");
    double thickness =
        calc.step(
            "he",
            "min(bw·h/(2·(bw + h)); min(bw; h) − 2·c1)",
            Math.min(b * h / (2 * (b + h)), Math.min(b, h) - twice),
            M,
            clause);
    double inset = calc.step("t", "max(he; 2·c1)", Math.max(thickness, twice), M, clause);
    return new Wall(
        thickness,
        calc.step("Ae", "(bw − t)·(h − t)", (b - inset) * (h - inset), M2, clause),
        calc.step("ue", "2·(bw + h − 2·t)", 2 * (b + h - 2 * inset), M, clause));
  }

  @Override
  public Truss best(Tube tube, double shear, double torque) {
    Truss one = Truss.of(1);
    double steepest = interaction(tube, one, shear, torque, Calculation.QUIET);
    Truss two = Truss.flattest(webs.flattestStrut(), Truss.UPRIGHT, steepest / 2);
    return links(tube, two, shear, torque) < links(tube, one, shear, torque) ? two : one;
  }

  private double links(Tube tube, Truss truss, double shear, double torque) {
    return webs.linksNeeded(tube.web(), truss, shear, Calculation.QUIET)
        + 2 * needed(tube, truss, torque, Calculation.QUIET).leg();
  }

  @Override
  public double negligible(Tube tube, double shear, Calculation calc) {
    return 0;
  }

  @Override
  public double compatibility(Tube tube, double torque, Calculation calc) {
    calc.remark("Torsion that equilibrium does not need may be neglected: NBR 6118 17.5.1.");
    return 0;
  }

  @Override
  public double crushing(Tube tube, Truss truss, Calculation calc) {
    Wall wall = wall(tube, calc);
    double stress = strengths.crackedStrength(tube.web().grades(), calc);
    truss.show(calc);
    double cot = truss.cotTheta();
    return calc.step(
        "TRd2",
        "0.5·αv2·fcd·Ae·he·sin(2·θ)",
        stress * wall.area() * wall.thickness() * cot / (1 + cot * cot),
        KNM,
        edition.at("17.5.1.5"));
  }

  @Override
  public double interaction(Tube tube, Truss truss, double shear, double torque, Calculation calc) {
    calc.given("TSd", torque, KNM, "factored torque");
    calc.given("VSd", shear, KN, "factored shear");
    double used =
        shear / webs.crushing(tube.web(), truss, calc) + torque / crushing(tube, truss, calc);
    return calc.step("η", "VSd/VRd2 + TSd/TRd2", used, NONE, edition.at("17.7.2.2"));
  }

  @Override
  public Steel needed(Tube tube, Truss truss, double torque, Calculation calc) {
    Clause clause = edition.at("17.5.1.6");
    Wall wall = wall(tube, calc);
    calc.given("TSd", torque, KNM, "factored torque");
    truss.show(calc);
    double atFortyFive = torque / (2 * wall.area() * strengths.fywd(tube.web().grades(), calc));
    return new Steel(
        calc.step(
            "A90/s", "TSd/(2·Ae·fywd·cot θ)", atFortyFive / truss.cotTheta(), CM2_PER_M, clause),
        calc.step(
            "Asl",
            "TSd·ue/(2·Ae·fywd·tan θ)",
            atFortyFive * wall.perimeter() * truss.cotTheta(),
            CM2,
            clause));
  }

  @Override
  public Steel least(Tube tube, Truss truss, double torque, Calculation calc) {
    Clause clause = edition.at("17.5.1.2");
    Wall wall = wall(tube, calc);
    Grades grades = tube.web().grades();
    double fyk = Math.min(calc.given("fyk", grades.fyk(), MPA, "characteristic"), 500);
    double ratio =
        calc.step(
            "ρsw,min",
            "0.2·fctm/min(fyk; 500 MPa)",
            0.2 * strengths.fctm(grades, calc) / fyk,
            PERCENT,
            clause);
    return new Steel(
        calc.step("A90,min/s", "ρsw,min·bw/2", ratio * tube.web().b() / 2, CM2_PER_M, clause),
        calc.step(
            "Asl,min", "ρsw,min·he·ue", ratio * wall.thickness() * wall.perimeter(), CM2, clause));
  }

  /** The limits for shear are the only ones. */
  @Override
  public double linkSpacing(Tube tube, Calculation calc) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double barSpacing() {
    return 0.35;
  }
}
