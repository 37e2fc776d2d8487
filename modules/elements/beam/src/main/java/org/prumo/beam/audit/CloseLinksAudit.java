package org.prumo.beam.audit;

import org.prumo.beam.model.Links;
import org.prumo.beam.steel.CloseLinks;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.model.api.Node;
import org.prumo.model.api.Unit;

/** One span's links along laps, and where bars stop in tension. */
record CloseLinksAudit(SpanCage cage, CloseLinks wanted, Sheet sheet) {

  void check() {
    Worst laps =
        sheet
            .detailing("Links along laps", Topic.LAP_LINKS)
            .curedBy("Use closer or larger links along this lap.");
    Worst cutOffs =
        sheet
            .detailing("Links at cut-offs", Topic.CUT_OFF)
            .curedBy("Use closer links where these bars stop, or carry the bars on.");
    for (CloseLinks.Stretch stretch : wanted.stretches()) {
      for (Links zone : cage.links()) {
        double from = Math.max(zone.from(), stretch.from());
        if (Math.min(zone.to(), stretch.to()) - from > Node.TOUCH
            && Double.isFinite(
                stretch.limit().spacing(zone.diameter(), zone.legs(), Calculation.QUIET))) {
          (stretch.topic() == Topic.LAP_LINKS ? laps : cutOffs)
              .offer(
                  from,
                  calc ->
                      new Check.Comparison(
                          zone.spacing(),
                          stretch.limit().spacing(zone.diameter(), zone.legs(), calc),
                          Unit.MM));
        }
      }
    }
  }
}
