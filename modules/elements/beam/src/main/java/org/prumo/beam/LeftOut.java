package org.prumo.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.prumo.beam.audit.Audit;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.forces.SpanTruss;
import org.prumo.beam.model.Face;
import org.prumo.concrete.spi.BeamRules;

/** The rules that bear on a line, and that its audit does not apply. */
record LeftOut(Audit audit) {

  List<String> sentences() {
    Basis basis = audit.basis();
    BeamRules rules = basis.clauses().beam();
    List<String> all =
        new ArrayList<>(
            List.of(
                "Loads act on top of beams, and the concrete under them is not checked for bearing. Only carried beams get hangers."));
    for (BeamRules.Feature feature : BeamRules.Feature.values()) {
      if (audit.spans().stream().map(Audit.Audited::truss).anyMatch(has(feature))) {
        all.addAll(rules.leftOut(feature, basis.grades()));
      }
    }
    if (audit.demand().joints().stream().anyMatch(joint -> !joint.rigid() && !joint.supported())) {
      all.add(
          "A hinge between two beams is a connection, such as a half joint, and is not designed.");
    }
    if (audit.demand().spans().stream().anyMatch(SpanForces::isLoadedAtTip)) {
      all.add(
          "Under a load at a cantilever's tip, bars are checked from 0.9·h in, or from its middle if that is nearer. A corbel's loops round the load, and its horizontal force, are not designed.");
    }
    if (basis.choices().redistribution() > 0 && Double.isFinite(rules.mostSpanRatio())) {
      all.add(
          "Nothing is redistributed between spans whose lengths differ more than this code allows.");
    }
    return all;
  }

  private Predicate<SpanTruss> has(BeamRules.Feature feature) {
    return truss -> {
      SpanForces forces = truss.forces();
      return switch (feature) {
        case MAIN_BARS -> true;
        case FLANGE_IN_TENSION ->
            forces.span().shape().isFlanged()
                && forces.peak(Face.TOP).moment(Face.TOP) > forces.negligibleMoment();
        case TORSION -> truss.isTwisted(forces.peak(truss::torque));
        case DROPPED_TORSION -> forces.compatibility();
        case DEEP_SPAN -> audit.basis().isDeep(forces.span());
      };
    };
  }
}
