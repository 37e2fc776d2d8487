package org.prumo.beam.audit;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prumo.beam.forces.Demand;
import org.prumo.beam.forces.Joint;
import org.prumo.beam.line.BeamLine;
import org.prumo.beam.model.Bars;
import org.prumo.beam.model.Reinforcement;
import org.prumo.model.api.Unit;

/** What lies beyond a line's ends: a moment that goes on into another beam, and typed steel. */
record StrayAudit(Demand demand, Reinforcement steel, Sheet sheet) {

  void check() {
    for (Joint joint : demand.joints()) {
      if (joint.rigid()) {
        sheet.unchecked(
            "Corner",
            joint.at(),
            "A moment passes from this beam into another at an angle. Their sections are checked, but no bars are designed to carry it round the corner.");
      }
    }
    BeamLine line = demand.basis().line();
    DoubleStream middles =
        Stream.of(
                steel.bars().stream().mapToDouble(Bars::middle),
                steel.links().stream().mapToDouble(zone -> (zone.from() + zone.to()) / 2),
                steel.flangeBars().stream().mapToDouble(zone -> (zone.from() + zone.to()) / 2))
            .flatMapToDouble(places -> places);
    middles
        .filter(x -> Math.max(line.start() - x, x - line.end()) > line.span(x).shape().h())
        .findFirst()
        .ifPresent(
            x ->
                sheet.unchecked(
                    "Steel off the beam",
                    Double.NaN,
                    "Some typed steel has its middle at "
                        + Unit.M.format(x)
                        + ", and the beam is "
                        + Unit.M.format(line.chain().length())
                        + " long. Mend its from and to."));
  }
}
