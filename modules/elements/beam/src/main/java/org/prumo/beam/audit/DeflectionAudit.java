package org.prumo.beam.audit;

import org.prumo.beam.forces.Basis;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Face;
import org.prumo.concrete.api.Deflected;
import org.prumo.concrete.spi.DeflectionRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.model.api.Unit;

/** One span's deflections against the code's limits, with any camber. */
record DeflectionAudit(Basis basis, Sag sag, Sheet sheet) {

  void check() {
    BeamSpan span = sag.forces().span();
    DeflectionRules rules = basis.clauses().deflection();
    double camber = basis.line().camber(span);
    double most = sag.limitingLength() / rules.camberRatio();
    for (DeflectionRules.Limit limit : rules.limits(basis.office().brittleFinishes())) {
      Deflected shape = sag.deflected(limit, Calculation.QUIET);
      int peak = sag.peak(shape, limit.state());
      double counted = limit.cambered() ? Math.min(camber, most) : 0;
      Face face = span.isCantilever() ? Face.TOP : Face.BOTTOM;
      double allowed = limit.allowed(sag.limitingLength());
      double found = shape.down()[peak];
      sheet
          .service(limit.name(), limit.clause())
          .helpedBy(Finding.Remedy.STIFFER, face)
          .curedBy(
              limit.cambered() && most > 0
                  ? "Make the beam deeper, add bars at both faces, or give it a camber."
                  : "Make the beam deeper, or add bars at both faces.")
          .offer(
              sag.span().at()[peak],
              sag.pattern(limit.state()),
              calc -> {
                if (calc.isRecording()) {
                  calc.remark(
                      "Method: "
                          + limit.method()
                          + ". The loads are not factored, and each section has its own bars.");
                  sag.deflected(limit, calc);
                  if (counted > 0) {
                    calc.given("camber", counted, Unit.MM, "taken off the deflection");
                  }
                }
                return new Check.Comparison(
                    found > 0 ? Math.max(0, found - counted) : counted - found, allowed, Unit.MM);
              });
    }
    if (camber > 0 && most > 0) {
      sheet
          .detailing("Camber", Topic.SPAN_TO_DEPTH)
          .curedBy("Use a smaller camber.")
          .offer(span.middle(), calc -> new Check.Comparison(camber, most, Unit.MM));
    }
  }
}
