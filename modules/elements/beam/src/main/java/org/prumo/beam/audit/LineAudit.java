package org.prumo.beam.audit;

import org.prumo.beam.forces.Basis;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Bearing;
import org.prumo.beam.line.Kink;
import org.prumo.beam.line.Run;
import org.prumo.beam.model.Bars;
import org.prumo.beam.model.Choices;
import org.prumo.beam.steel.Cage;
import org.prumo.beam.steel.Placed;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.model.api.Unit;

/** What is asked of a line as a whole: cover, concrete, and bars that can be made and placed. */
record LineAudit(Basis basis, Cage cage, Sheet sheet) {

  void check() {
    durability();
    bars();
    redistribution();
    for (Kink kink : basis.line().chain().kinks()) {
      double x = kink.at();
      if (kink.isGentle()) {
        continue;
      }
      sheet.unchecked(
          "Kink",
          x,
          "The beam changes direction at "
              + Unit.M.format(x)
              + ". Its sections are checked, but not the bars and links that must turn the corner.");
    }
    if (!cage.steel().flangeBars().isEmpty()
        && basis.line().spans().stream().noneMatch(span -> span.shape().isFlanged())) {
      sheet.unchecked(
          "Flange bars", Double.NaN, "The beam has flangeBars and no flange. Remove them.");
    }
  }

  private void durability() {
    double bar = cage.steel().bars().stream().mapToDouble(Bars::diameter).max().orElse(0);
    sheet
        .detailing("Cover", Topic.COVER)
        .curedBy("Give a larger cover, or leave it out to get the code's least.")
        .offer(
            Double.NaN,
            calc ->
                new Check.Comparison(
                    basis.leastCover(cage.link(), bar, calc), cage.cover(), Unit.MM));
    sheet
        .detailing("Concrete class", Topic.CONCRETE_CLASS)
        .curedBy("Use a stronger concrete for this exposure.")
        .offer(
            Double.NaN,
            calc ->
                new Check.Comparison(
                    basis.clauses().durability().leastStrength(basis.exposure(), calc),
                    basis.grades().fck(),
                    Unit.MPA));
  }

  private void bars() {
    Worst stock =
        sheet
            .detailing("Stock length", Topic.LAPS)
            .curedBy(
                "Type these bars as shorter ones that lap, or raise stockLength in the detailing.");
    Worst inside =
        sheet
            .detailing("Bars' end cover", Topic.COVER)
            .curedBy(
                "Stop the bars within the concrete. Bottom bars stop where the depth changes.");
    Worst legs =
        sheet
            .detailing("Bars' legs", Topic.COVER)
            .curedBy("Shorten the leg to the depth of the beam, less its covers.");
    for (Bars bars : cage.steel().bars()) {
      stock.offer(
          bars.middle(),
          calc -> new Check.Comparison(bars.length(), basis.office().stockLength(), Unit.M));
    }
    for (Placed bars : cage.placed()) {
      for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
        Run.Stop stop = bars.run().stop(tip);
        double left = tip.inward() * (bars.at(tip) - stop.concrete());
        if (!stop.open()) {
          inside.offer(
              bars.at(tip),
              calc -> new Check.Comparison(cage.cover(), Math.max(0, left) + 1e-5, Unit.MM));
        }
        double leg = tip == BeamSpan.Tip.START ? bars.bars().startLeg() : bars.bars().endLeg();
        double room =
            basis.line().span(bars.at(tip)).shape().h()
                - cage.cover()
                - bars.inset()
                + bars.bars().diameter() / 2;
        if (leg > bars.bond().hook() + 0.01) {
          legs.offer(bars.at(tip), calc -> new Check.Comparison(leg, room, Unit.MM));
        }
      }
    }
  }

  private void redistribution() {
    Choices choices = basis.choices();
    BendingRules rules = basis.clauses().bending();
    if (choices.redistribution() > 0) {
      boolean sways =
          !choices.braced()
              && basis.line().bearings().stream()
                  .anyMatch(bearing -> bearing.kind() == Bearing.Kind.COLUMN);
      sheet
          .detailing("Redistribution", Topic.REDISTRIBUTION)
          .curedBy("Redistribute less.")
          .offer(
              Double.NaN,
              calc ->
                  new Check.Comparison(
                      choices.redistribution(), 1 - rules.leastDelta(sways), Unit.PERCENT));
    }
    if (choices.plastic() && rules.plasticDepthLimit(basis.grades(), Calculation.QUIET).isEmpty()) {
      sheet.unchecked(
          "Ductility",
          Double.NaN,
          "This code sets no limit on x/d for a plastic analysis. Remove ductility.");
    }
  }
}
