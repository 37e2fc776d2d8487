package org.prumo.us.aci318;

import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.SpanKind;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.DeepBeamRules;
import org.prumo.design.api.Calculation;

/** Deep beams, 9.9, by the struts and ties of chapter 23, with no gain from confinement. */
final class DeepBeams implements DeepBeamRules {
  private final Strengths strengths;

  DeepBeams(Strengths strengths) {
    this.strengths = strengths;
  }

  /** A cantilever is taken as half a span. */
  @Override
  public boolean isDeep(double span, double clearSpan, double h, SpanKind kind) {
    return (kind == SpanKind.CANTILEVER ? 2 * clearSpan : clearSpan) <= 4 * h;
  }

  @Override
  public double leastStrutAngle() {
    return Math.toRadians(25);
  }

  private double stress(Grades grades, double beta, Calculation calc) {
    return strengths.phiShear(calc) * 0.85 * beta * Strengths.fc(grades, calc);
  }

  @Override
  public double nodeStress(Grades grades, Node node, Calculation calc) {
    double beta =
        switch (node) {
          case STRUTS -> 1;
          case ONE_TIE -> 0.8;
          case TIES -> 0.6;
        };
    calc.given("βn", beta, NONE, "for this kind of node");
    return calc.step(
        "φfce,node", "φv·0.85·βn·fc′", stress(grades, beta, calc), MPA, Aci318.at("23.9.2"));
  }

  @Override
  public double strutStress(Grades grades, Calculation calc) {
    double beta = calc.given("βs", 0.75, NONE, "for a strut crossed by the web's steel");
    return calc.step(
        "φfce,strut", "φv·0.85·βs·fc′", stress(grades, beta, calc), MPA, Aci318.at("23.4.3"));
  }

  @Override
  public double mostShear(Web web, Calculation calc) {
    double shear =
        strengths.phiShear(calc) * 0.83 * Strengths.root(web.grades(), calc) * web.shearArea(calc);
    return calc.step("φVn,max", "φv·0.83·√fc′·bw·d", shear, KN, Aci318.at("9.9.2.1"));
  }

  @Override
  public Mesh webSteel(double b, double d, Calculation calc) {
    calc.given("bw", b, M, "width of the web");
    calc.given("d", d, M, "effective depth");
    double area = calc.step("As,web", "0.0025·bw/2", 0.00125 * b, CM2_PER_M, Aci318.at("9.9.3.1"));
    return new Mesh(
        area,
        area,
        calc.step(
            "smax",
            "min(d/5; 0.305 m)",
            Math.min(d / 5, 12 * Aci318.INCH),
            M,
            Aci318.at("9.9.4.3")));
  }
}
