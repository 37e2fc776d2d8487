package org.prumo.nbr.nbr6118;

import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MPA;

import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.SpanKind;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.DeepBeamRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/** Deep beams, section 22. The edition of 2003 gives no stresses, so it takes the later ones. */
final class DeepBeams implements DeepBeamRules {
  private static final Clause STRESSES = Edition.OF_2023.at("22.3.2");

  private final Edition edition;
  private final Strengths strengths;

  DeepBeams(Edition edition, Strengths strengths) {
    this.edition = edition;
    this.strengths = strengths;
  }

  /** A cantilever is taken as half a continuous span. */
  @Override
  public boolean isDeep(double span, double clearSpan, double h, SpanKind kind) {
    double ratio = (kind == SpanKind.CANTILEVER ? 2 * span : span) / h;
    return ratio < (kind == SpanKind.SIMPLE ? 2 : 3) - 1e-9;
  }

  @Override
  public double leastStrutAngle() {
    return Math.atan(0.57);
  }

  @Override
  public double mostStrutAngle() {
    return Math.atan(2);
  }

  @Override
  public double nodeStress(Grades grades, Node node, Calculation calc) {
    double strength = strengths.crackedStrength(grades, calc);
    return switch (node) {
      case STRUTS -> calc.step("fcd1", "0.85·αv2·fcd", 0.85 * strength, MPA, STRESSES);
      case ONE_TIE -> calc.step("fcd3", "0.72·αv2·fcd", 0.72 * strength, MPA, STRESSES);
      case TIES -> calc.step("fcd2", "0.6·αv2·fcd", 0.6 * strength, MPA, STRESSES);
    };
  }

  @Override
  public double strutStress(Grades grades, Calculation calc) {
    return nodeStress(grades, Node.TIES, calc);
  }

  @Override
  public double mostShear(Web web, Calculation calc) {
    return Double.POSITIVE_INFINITY;
  }

  /** The spacing is that of skin steel. */
  @Override
  public Mesh webSteel(double b, double d, Calculation calc) {
    calc.given("bw", b, M, "width of the web");
    double area =
        calc.step(
            "As,web", "0.00075·bw", 0.00075 * b, CM2_PER_M, edition.clause(Topic.DEEP_BEAM_WEB));
    return new Mesh(area, area, Math.min(d / 3, 0.2));
  }
}
