package org.prumo.us.aci318;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.M;

import java.util.ArrayList;
import java.util.List;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.BeamRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/** What chapters 6 and 9 add to the analysis of a beam. */
final class Beams implements BeamRules {
  private final Strengths strengths;

  Beams(Strengths strengths) {
    this.strengths = strengths;
  }

  @Override
  public double flangeOverhang(
      double available, double hf, double span, double zeroMoments, boolean ell, Calculation calc) {
    calc.given("bi", available, M, "flange beside the web");
    calc.given("hf", hf, M, "its thickness");
    calc.given("ln", span, M, "span");
    return calc.step(
        "bo",
        ell ? "min(6·hf; bi; ln/12)" : "min(8·hf; bi; ln/8)",
        Math.min(available, ell ? Math.min(6 * hf, span / 12) : Math.min(8 * hf, span / 8)),
        M,
        Aci318.at("6.3.2.1"));
  }

  @Override
  public double endFixity(
      double spanMoment, double fixedEndMoment, double columnShare, Calculation calc) {
    return 0;
  }

  @Override
  public boolean spanMomentAtLeastFixed() {
    return false;
  }

  @Override
  public double leastFaceMomentShare() {
    return 0;
  }

  @Override
  public double unbracedLength(Shape shape, Calculation calc) {
    double width = calc.given("b", shape.topWidth(), M, "width of the compressed face");
    return calc.step("lu", "50·b", 50 * width, M, Aci318.at("9.2.3.1"));
  }

  /** The standard leaves hangers to its commentary; the whole reaction is hung up. */
  @Override
  public double hangerSteel(
      Grades grades, double reaction, double h, double soffitGap, Calculation calc) {
    double hung =
        calc.given("Ru", soffitGap < h ? reaction : 0, KN, "factored reaction to hang up");
    return calc.step(
        "As,hang",
        "Ru/(φv·fyt)",
        hung / (strengths.phiShear(calc) * Strengths.fyt(grades, calc)),
        CM2,
        Clause.NONE);
  }

  @Override
  public List<String> leftOut(Feature feature, Grades grades) {
    return switch (feature) {
      case MAIN_BARS -> mainBars(grades);
      case FLANGE_IN_TENSION ->
          List.of(
              "ACI 318-19 24.3 spreads part of a beam's top bars over a flange in tension, which is not designed.");
      case TORSION ->
          List.of(
              "The least size of bars for torsion, and their reach past where they are needed (ACI 318-19 9.7.5, 9.7.6.3), are not checked.");
      case DROPPED_TORSION, DEEP_SPAN -> List.of();
    };
  }

  private static List<String> mainBars(Grades grades) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "Beams have closed links, and a bar in each corner from end to end. The rest of ACI 318-19 9.7.7 on integrity (the share of continuous bars in perimeter beams, their anchorage and the places of their laps) is not checked.",
                "Not checked in beams under ACI 318-19: a third of the top bars going ln/16 past the point of inflection, and bottom bars developing fy at the supports of a frame that resists lateral load (9.7.3.8). A point load within 2·h of a support is designed for by sections, not by struts and ties (9.9)."));
    if (grades.fyk() >= 550) {
      all.add(
          "Bars of grade 80 and above need links of Ktr ≥ 0.5·db along anchorages and laps (ACI 318-19 9.7.1.4), which is not checked.");
    }
    return all;
  }
}
