package org.prumo.eurocode.en1992;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.BeamRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** What sections 5 and 9 add to the analysis of a beam. */
final class Beams implements BeamRules {
  private static final Attribute<Double> FIXITY =
      En1992.parameter("beta1", "0.15", 0.15, 1, "Least end moment, as a share of the span's.");
  static final List<Attribute<Double>> PARAMETERS = List.of(FIXITY);

  private final Strengths strengths;
  private final double fixity;

  Beams(Strengths strengths, Fields values) {
    this.strengths = strengths;
    this.fixity = values.get(FIXITY);
  }

  @Override
  public double flangeOverhang(
      double available, double hf, double span, double zeroMoments, boolean ell, Calculation calc) {
    calc.given("bi", available, M, "flange beside the web");
    calc.given("l0", zeroMoments, M, "between the points of zero moment");
    return calc.step(
        "beff,i",
        "min(0.2·bi + 0.1·l0; 0.2·l0; bi)",
        Math.min(0.2 * available + 0.1 * zeroMoments, Math.min(0.2 * zeroMoments, available)),
        M,
        En1992.at("(5.7)"));
  }

  @Override
  public double endFixity(
      double spanMoment, double fixedEndMoment, double columnShare, Calculation calc) {
    calc.given("β1", fixity, NONE, "least fixity");
    calc.given("Mspan", spanMoment, KNM, "greatest factored moment in the span");
    return calc.step("Mfix", "β1·Mspan", fixity * spanMoment, KNM, En1992.at("9.2.1.2(1)"));
  }

  @Override
  public boolean spanMomentAtLeastFixed() {
    return false;
  }

  @Override
  public double leastFaceMomentShare() {
    return 0.65;
  }

  @Override
  public double unbracedLength(Shape shape, Calculation calc) {
    double width = calc.given("b", shape.topWidth(), M, "width of the compressed face");
    double ratio = calc.given("h", shape.h(), M, "overall depth") / width;
    if (ratio > 2.5) {
      calc.remark("The simple rule for lateral stability holds only for h/b ≤ 2.5.");
      return 0;
    }
    return calc.step(
        "l0t", "50·b/(h/b)^(1/3)", 50 * width / Math.cbrt(ratio), M, En1992.at("(5.40a)"));
  }

  @Override
  public double hangerSteel(
      Grades grades, double reaction, double h, double soffitGap, Calculation calc) {
    double hung =
        calc.given("FEd", soffitGap < h ? reaction : 0, KN, "factored reaction to hang up");
    return calc.step(
        "As,hang", "FEd/fyd", hung / strengths.fyd(grades, calc), CM2, En1992.at("9.2.5"));
  }

  /** 5.5(4). */
  @Override
  public double mostSpanRatio() {
    return 2;
  }

  @Override
  public List<String> leftOut(Feature feature, Grades grades) {
    return switch (feature) {
      case FLANGE_IN_TENSION ->
          List.of(
              "A beam's flange in tension needs crack steel of its own (EN 1992-1-1 7.3.2, 9.2.1.2), which is not designed.");
      case MAIN_BARS, TORSION, DROPPED_TORSION, DEEP_SPAN -> List.of();
    };
  }
}
