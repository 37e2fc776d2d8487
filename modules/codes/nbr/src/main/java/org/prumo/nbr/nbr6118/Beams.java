package org.prumo.nbr.nbr6118;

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

/** What sections 14, 15 and 18 add to the analysis of a beam. */
final class Beams implements BeamRules {
  private final Edition edition;
  private final Strengths strengths;

  Beams(Edition edition, Strengths strengths) {
    this.edition = edition;
    this.strengths = strengths;
  }

  @Override
  public double flangeOverhang(
      double available, double hf, double span, double zeroMoments, boolean ell, Calculation calc) {
    calc.given("bi", available, M, "flange beside the web");
    calc.given("a", zeroMoments, M, "between the points of zero moment");
    return calc.step(
        "b1", "min(0.1·a; bi)", Math.min(0.1 * zeroMoments, available), M, edition.at("14.6.2.2"));
  }

  @Override
  public double endFixity(
      double spanMoment, double fixedEndMoment, double columnShare, Calculation calc) {
    calc.given("Meng", fixedEndMoment, KNM, "factored moment under full fixity");
    calc.given(
        "r",
        columnShare,
        NONE,
        "the columns' share of the joint's stiffness, if the analysis left them out");
    return calc.step(
        "Mfix", "r·Meng", columnShare * fixedEndMoment, KNM, edition.continuousBeams());
  }

  @Override
  public boolean spanMomentAtLeastFixed() {
    return true;
  }

  @Override
  public double leastFaceMomentShare() {
    return 0;
  }

  @Override
  public double unbracedLength(Shape shape, Calculation calc) {
    double width = calc.given("b", shape.topWidth(), M, "width of the compressed face");
    if (width < (width > shape.b() ? 0.2 : 0.4) * shape.h() - 1e-9) {
      calc.remark("The simple rule for lateral stability needs a wider compressed face.");
      return 0;
    }
    return calc.step("l0", "50·b", 50 * width, M, edition.at("15.10"));
  }

  @Override
  public double hangerSteel(
      Grades grades, double reaction, double h, double soffitGap, Calculation calc) {
    double hung =
        calc.given("Fd", soffitGap < h ? reaction : 0, KN, "factored reaction to hang up");
    return calc.step(
        "As,hang", "Fd/fywd", hung / strengths.fywd(grades, calc), CM2, edition.at("18.3.6"));
  }

  @Override
  public List<String> leftOut(Feature feature, Grades grades) {
    return switch (feature) {
      case FLANGE_IN_TENSION ->
          List.of(
              "A beam's flange in tension needs steel of its own against cracks, which is not designed.");
      case DROPPED_TORSION ->
          List.of(
              "Where torsion is dropped over a length of 2·h or less, NBR 6118 17.5.1.2 asks for the least torsion steel and VSd ≤ 0.7·VRd2, which are not checked.");
      case DEEP_SPAN ->
          List.of(
              "NBR 6118 asks a deep beam to be 15 cm thick, save in exceptional cases, and to spread its hogging steel down the web. Neither is checked.");
      case MAIN_BARS, TORSION -> List.of();
    };
  }
}
