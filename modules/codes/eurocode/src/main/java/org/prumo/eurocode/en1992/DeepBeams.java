package org.prumo.eurocode.en1992;

import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PERCENT;

import java.util.List;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.SpanKind;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.DeepBeamRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Deep beams: 5.3.1, 6.5 and 9.7. */
final class DeepBeams implements DeepBeamRules {
  private static final Attribute<Double> STRUTS =
      En1992.parameter("k1Node", "1", 0.3, 1.2, "Stress at a node with no tie, times ν′·fcd.");
  private static final Attribute<Double> ONE_TIE =
      En1992.parameter("k2Node", "0.85", 0.3, 1.2, "Stress at a node with one tie, times ν′·fcd.");
  private static final Attribute<Double> TIES =
      En1992.parameter("k3Node", "0.75", 0.3, 1.2, "Stress at a node with ties, times ν′·fcd.");
  private static final Attribute<Double> MESH =
      En1992.parameter(
          "deepBeamMesh", "0.001", 0, 0.01, "Least ratio of a deep beam's mesh, each face.");
  static final List<Attribute<Double>> PARAMETERS = List.of(STRUTS, ONE_TIE, TIES, MESH);

  private final Strengths strengths;
  private final Fields values;

  DeepBeams(Strengths strengths, Fields values) {
    this.strengths = strengths;
    this.values = values;
  }

  /** A cantilever is taken as half a span. */
  @Override
  public boolean isDeep(double span, double clearSpan, double h, SpanKind kind) {
    return (kind == SpanKind.CANTILEVER ? 2 * span : span) < 3 * h - 1e-9;
  }

  /** The flattest strut of 6.2.3; 6.5 sets none of its own. */
  @Override
  public double leastStrutAngle() {
    return Math.atan(0.4);
  }

  private double cracked(Grades grades, Calculation calc) {
    return strengths.fcd(grades, calc)
        * calc.step("ν′", "1 − fck/250", 1 - grades.fck() / 250, NONE, En1992.at("(6.57N)"));
  }

  @Override
  public double nodeStress(Grades grades, Node node, Calculation calc) {
    Attribute<Double> factor =
        switch (node) {
          case STRUTS -> STRUTS;
          case ONE_TIE -> ONE_TIE;
          case TIES -> TIES;
        };
    double k = calc.given("kn", values.get(factor), NONE, "for this kind of node");
    return calc.step("σRd,node", "kn·ν′·fcd", k * cracked(grades, calc), MPA, En1992.at("6.5.4"));
  }

  @Override
  public double strutStress(Grades grades, Calculation calc) {
    return calc.step(
        "σRd,strut", "0.6·ν′·fcd", 0.6 * cracked(grades, calc), MPA, En1992.at("(6.56)"));
  }

  @Override
  public double mostShear(Web web, Calculation calc) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Mesh webSteel(double b, double d, Calculation calc) {
    calc.given("bw", b, M, "width of the web");
    double ratio = calc.given("ρdb", values.get(MESH), PERCENT, "on each face");
    double area =
        calc.step(
            "As,db",
            "max(ρdb·bw; 1.5 cm²/m)",
            Math.max(ratio * b, 150e-6),
            CM2_PER_M,
            En1992.at("9.7(1)"));
    return new Mesh(
        area,
        area,
        calc.step("sdb", "min(2·bw; 0.3 m)", Math.min(2 * b, 0.3), M, En1992.at("9.7(2)")));
  }
}
