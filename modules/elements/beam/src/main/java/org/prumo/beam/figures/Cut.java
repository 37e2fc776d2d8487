package org.prumo.beam.figures;

import java.util.ArrayList;
import java.util.List;
import org.prumo.beam.audit.Audit;
import org.prumo.beam.forces.Sample;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Face;
import org.prumo.beam.steel.SpanCage;

/** A section that is drawn and tabulated: where a face of a span is stretched most. */
record Cut(String name, Audit.Audited span, double x, Face face) {

  /** The sagging peak of each span, and the worse side of each support that hogs. */
  static List<Cut> all(Audit audit) {
    List<Cut> cuts = new ArrayList<>();
    for (Audit.Audited span : audit.spans()) {
      SpanForces forces = span.cage().forces();
      Sample sagging = forces.peak(Face.BOTTOM);
      hogging(audit, span, BeamSpan.Tip.START, cuts);
      if (!forces.span().isCantilever()
          || sagging.moment(Face.BOTTOM) > forces.negligibleMoment()) {
        double x =
            Math.max(
                forces.checkedTo(BeamSpan.Tip.START),
                Math.min(forces.checkedTo(BeamSpan.Tip.END), sagging.x()));
        cuts.add(new Cut("S" + (cuts.size() + 1), span, x, Face.BOTTOM));
      }
      hogging(audit, span, BeamSpan.Tip.END, cuts);
    }
    return cuts;
  }

  private static void hogging(Audit audit, Audit.Audited span, BeamSpan.Tip tip, List<Cut> cuts) {
    SpanForces forces = span.cage().forces();
    double own = forces.atFace(tip).moment(Face.TOP);
    double beyond =
        audit
            .basis()
            .line()
            .beyond(forces.span(), tip)
            .map(
                next ->
                    audit.demand().spans().get(next.index()).atFace(tip.other()).moment(Face.TOP))
            .orElse(forces.negligibleMoment());
    boolean worse = own > beyond + 1e-9 || (tip == BeamSpan.Tip.END && own >= beyond - 1e-9);
    if (forces.span().bearing(tip).isPresent() && worse && own > forces.negligibleMoment()) {
      cuts.add(new Cut("S" + (cuts.size() + 1), span, forces.atFace(tip).x(), Face.TOP));
    }
  }

  SpanCage cage() {
    return span.cage();
  }
}
