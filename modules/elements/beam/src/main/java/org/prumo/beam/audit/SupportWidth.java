package org.prumo.beam.audit;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Chord;
import org.prumo.beam.forces.Sample;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.forces.SpanTruss;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Face;
import org.prumo.beam.steel.Placed;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.spi.DeepBeamRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Node;

/**
 * The width that a support needs, where none was given and the bars were taken as anchored in it.
 */
public record SupportWidth(Basis basis, Audit.Audited span, BeamSpan.Tip tip) {

  /**
   * Empty unless bars end in such a support at this end of the span, or a deep span bears on one.
   */
  public OptionalDouble needed() {
    SpanCage cage = span.cage();
    SpanForces forces = cage.forces();
    if (forces.span().bearing(tip).filter(bearing -> !bearing.hasWidth()).isEmpty()) {
      return OptionalDouble.empty();
    }
    Sample face = forces.atFace(tip);
    DoubleStream.Builder widths = DoubleStream.builder();
    for (Placed bars : cage.placed()) {
      if (bars.end(tip).assumed()
          && Math.abs(bars.run().stop(tip).face() - face.x()) < Node.TOUCH) {
        Face own = bars.bars().face();
        double share =
            Math.min(
                1,
                force(own, face)
                    / (basis.tieStress() * Math.max(1e-9, cage.anchored(face.x(), own))));
        widths.add(bars.end(tip).grip().embedment(share) + cage.cage().cover());
      }
    }
    if (basis.isDeep(forces.span())) {
      double stress =
          basis
              .clauses()
              .deep()
              .nodeStress(basis.grades(), DeepBeamRules.Node.ONE_TIE, Calculation.QUIET);
      widths.add(
          (basis.line().endBearing(forces.span(), tip).isPresent() ? 1 : 2)
              * face.shear().size()
              / (forces.shape().b() * stress));
    }
    return widths.build().max();
  }

  private double force(Face own, Sample face) {
    SpanTruss truss = span.truss();
    BeamSpan beam = truss.forces().span();
    double force =
        own == Face.BOTTOM && !beam.isCantilever() ? truss.endTie(tip, Calculation.QUIET) : 0;
    for (Chord chord : truss.chords(own)) {
      force = Math.max(force, chord.pull(chord.shifted(face.x())) / truss.arm());
    }
    if (basis.isDeep(beam)) {
      Sample peak = own == Face.BOTTOM ? truss.forces().peak(own) : face;
      force = Math.max(force, basis.deepTie(beam, peak.bending(own).get(0), Calculation.QUIET));
    }
    return force;
  }
}
