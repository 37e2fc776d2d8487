package org.prumo.beam.audit;

import java.util.ArrayList;
import java.util.List;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Bending;
import org.prumo.beam.forces.Effect;
import org.prumo.beam.forces.Sample;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.forces.SpanTruss;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Bearing;
import org.prumo.beam.model.Face;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.DeepBeamRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;

/** A deep span by struts and ties: the ties, and the nodes and struts at its supports. */
record DeepAudit(Basis basis, SpanCage cage, SpanTruss truss, Sheet sheet) {
  private static final String LARGER = "Make the web thicker or the support wider.";

  void check() {
    SpanForces forces = cage.forces();
    Sample sagging = forces.peak(Face.BOTTOM);
    if (sagging.moment(Face.BOTTOM) > forces.negligibleMoment()) {
      Worst tie = tied(sheet.strength("Deep beam tie", Topic.DEEP_BEAM), Face.BOTTOM);
      List<Double> places = new ArrayList<>(cage.barBreaks());
      places.addAll(
          List.of(forces.checkedTo(BeamSpan.Tip.START), forces.checkedTo(BeamSpan.Tip.END)));
      places.removeIf(
          x -> x < forces.checkedTo(BeamSpan.Tip.START) || x > forces.checkedTo(BeamSpan.Tip.END));
      places.forEach(x -> tie(tie, x, Face.BOTTOM, sagging));
    }
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      Sample face = forces.atFace(tip);
      if (forces.span().bearing(tip).isEmpty()) {
        continue;
      }
      if (face.moment(Face.TOP) > forces.negligibleMoment()) {
        Worst tie =
            tied(
                sheet.atSupport("Deep beam tie", tip, Check.Kind.STRENGTH, Topic.DEEP_BEAM),
                Face.TOP);
        tie(tie, face.x(), Face.TOP, face);
        if (forces.isLoadedAtTip()) {
          tie(tie, forces.checkedTo(tip.other()), Face.TOP, face);
        }
      }
      support(tip, face);
    }
  }

  private static Worst tied(Worst worst, Face face) {
    return worst
        .helpedBy(Finding.Remedy.STRONGER, face)
        .curedBy("Add bars to the tie, and anchor all of them in the supports.");
  }

  private void tie(Worst worst, double x, Face face, Sample peak) {
    for (Bending bending : peak.bending(face)) {
      worst.offer(
          x,
          bending.pattern(),
          calc -> {
            double area =
                calc.given(
                    "As,anch",
                    cage.anchored(x, face),
                    Unit.CM2,
                    "the tie's bars, as far as they are anchored here");
            calc.given("fs", basis.tieStress(), Unit.MPA, "their design stress");
            return new Check.Comparison(
                basis.deepTie(cage.forces().span(), bending, calc),
                calc.step("FRd", "As,anch·fs", area * basis.tieStress(), Unit.KN, Clause.NONE),
                Unit.KN);
          });
    }
  }

  private void support(BeamSpan.Tip tip, Sample face) {
    SpanForces forces = cage.forces();
    DeepBeamRules rules = basis.clauses().deep();
    Effect shear = face.shear();
    if (Double.isFinite(rules.mostShear(truss.web(face, 0), Calculation.QUIET))) {
      Web web = new Web(forces.shape(), basis.grades(), truss.fit().d(), 0, 0);
      sheet
          .atSupport("Deep beam shear", tip, Check.Kind.STRENGTH, Topic.DEEP_BEAM)
          .curedBy("Make the web thicker.")
          .offer(
              face.x(),
              shear.pattern(),
              calc -> new Check.Comparison(shear.size(), rules.mostShear(web, calc), Unit.KN));
    }
    Bearing bearing = forces.span().bearing(tip).orElseThrow();
    if (!bearing.hasWidth() || shear.size() < 1e-6) {
      return;
    }
    boolean end = basis.line().endBearing(forces.span(), tip).isPresent();
    double width = end ? bearing.width() : bearing.width() / 2;
    double reaction =
        Math.max(
            shear.size(), Math.abs(shear.pattern().at(BeamSpan.station(tip, bearing.at())).vz()));
    DeepBeamRules.Node node = end ? DeepBeamRules.Node.ONE_TIE : DeepBeamRules.Node.STRUTS;
    sheet
        .atSupport("Bearing", tip, Check.Kind.STRENGTH, Topic.DEEP_BEAM)
        .curedBy(LARGER)
        .offer(
            face.x(),
            shear.pattern(),
            calc -> {
              givens(reaction, width, calc);
              double stress =
                  calc.step(
                      "σ",
                      "VEd/(b·a)",
                      reaction / (forces.shape().b() * width),
                      Unit.MPA,
                      Clause.NONE);
              return new Check.Comparison(
                  stress, rules.nodeStress(basis.grades(), node, calc), Unit.MPA);
            });
    sheet
        .atSupport("Deep beam strut", tip, Check.Kind.STRENGTH, Topic.DEEP_BEAM)
        .curedBy(LARGER)
        .offer(face.x(), shear.pattern(), calc -> strut(face, width, end, calc));
  }

  private void givens(double shear, double width, Calculation calc) {
    calc.given("VEd", shear, Unit.KN, "factored shear at the support");
    calc.given("b", cage.forces().shape().b(), Unit.M, "thickness of the web");
    calc.given("a", width, Unit.M, "the length of the support that this span has");
  }

  /**
   * The strut that balances the shear and the ties. A flatter one than allowed is split by the
   * links.
   */
  private Check.Comparison strut(Sample face, double width, boolean end, Calculation calc) {
    SpanForces forces = cage.forces();
    DeepBeamRules rules = basis.clauses().deep();
    double shear = face.shear().size();
    givens(shear, width, calc);
    double moment =
        Math.max(0, forces.peak(Face.BOTTOM).moment(Face.BOTTOM))
            + Math.max(0, face.moment(Face.TOP));
    calc.given(
        "ΔM", moment, Unit.KNM, "the factored moment that the strut builds up from this support");
    double thrust = moment / basis.deepArm(forces.span(), calc);
    double angle =
        calc.step(
            "θ",
            "atan(VEd·z/ΔM)",
            Math.max(rules.leastStrutAngle(), Math.atan2(shear, thrust)),
            Unit.DEGREE,
            Clause.NONE);
    boolean tied = end && !forces.span().isCantilever();
    double depth =
        calc.given(
            "u",
            tied
                ? 2 * (forces.shape().h() - cage.d(face.x(), Face.BOTTOM))
                : rules.tieDepth(forces.span().length(), forces.shape().h(), Calculation.QUIET),
            Unit.M,
            "depth of the node");
    double across = width * Math.sin(angle) + depth * Math.cos(angle);
    double stress =
        calc.step(
            "σ",
            "VEd/(sin θ·b·(a·sin θ + u·cos θ))",
            shear / (Math.sin(angle) * forces.shape().b() * across),
            Unit.MPA,
            Clause.NONE);
    double node =
        rules.nodeStress(
            basis.grades(), end ? DeepBeamRules.Node.ONE_TIE : DeepBeamRules.Node.STRUTS, calc);
    return new Check.Comparison(
        stress, Math.min(node, rules.strutStress(basis.grades(), calc)), Unit.MPA);
  }
}
