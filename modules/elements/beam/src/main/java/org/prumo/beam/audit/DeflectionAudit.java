package org.prumo.beam.audit;

import java.util.ArrayList;
import java.util.List;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Face;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.api.Deflected;
import org.prumo.concrete.spi.DeflectionRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;

/**
 * One span's deflections against the code's limits, with any camber. Where the code accepts the
 * ratio of span to depth instead, they are still calculated, but cannot fail.
 */
public final class DeflectionAudit {
  private final Basis basis;
  private final SpanCage cage;
  private final Sag sag;
  private final Sheet sheet;
  private final BeamSpan span;
  private final double camber;
  private final double mostCamber;

  /**
   * One deflection that the code limits, less any camber that counts against it.
   *
   * @param excused whether it is over its limit, in a span that passes by its depth
   */
  public record Found(
      DeflectionRules.Limit limit, Deflected shape, double size, double allowed, boolean excused) {}

  DeflectionAudit(Basis basis, SpanCage cage, Sag sag, Sheet sheet) {
    this.basis = basis;
    this.cage = cage;
    this.sag = sag;
    this.sheet = sheet;
    span = cage.forces().span();
    camber = basis.line().camber(span);
    mostCamber = sag.limitingLength() / basis.clauses().deflection().camberRatio();
  }

  /** The deflections, the main one first. */
  List<Found> check() {
    boolean stocky =
        cage.spanToDepth(Calculation.QUIET).filter(ratio -> ratio.utilisation() <= 1).isPresent();
    if (stocky) {
      sheet
          .detailing("Span to depth", Topic.SPAN_TO_DEPTH)
          .offer(span.middle(), calc -> cage.spanToDepth(calc).orElseThrow());
    }
    if (camber > 0 && mostCamber > 0) {
      sheet
          .detailing("Camber", Clause.NONE)
          .curedBy("Use a smaller camber.")
          .offer(span.middle(), calc -> new Check.Comparison(camber, mostCamber, Unit.MM));
    }
    List<Found> all = new ArrayList<>();
    for (DeflectionRules.Limit limit :
        basis.clauses().deflection().limits(basis.office().brittleFinishes())) {
      all.add(check(limit, stocky));
    }
    return List.copyOf(all);
  }

  private Found check(DeflectionRules.Limit limit, boolean stocky) {
    Deflected shape = sag.deflected(limit, Calculation.QUIET);
    int peak = sag.peak(shape, limit.state());
    double counted = limit.cambered() ? Math.min(camber, mostCamber) : 0;
    double down = shape.down()[peak];
    double size = down > 0 ? Math.max(0, down - counted) : counted - down;
    double allowed = limit.allowed(sag.limitingLength());
    if (!stocky || size <= allowed) {
      (stocky
              ? sheet.detailing(limit.name(), limit.clause())
              : sheet.service(limit.name(), limit.clause()))
          .helpedBy(Finding.Remedy.STIFFER, span.isCantilever() ? Face.TOP : Face.BOTTOM)
          .curedBy(
              limit.cambered() && mostCamber > 0
                  ? "Make the beam deeper, add bars at both faces, or give it a camber."
                  : "Make the beam deeper, or add bars at both faces.")
          .offer(
              sag.span().at()[peak],
              sag.pattern(limit.state()),
              calc -> {
                show(limit, counted, calc);
                return new Check.Comparison(size, allowed, Unit.MM);
              });
    }
    return new Found(limit, shape, size, allowed, stocky && size > allowed);
  }

  private void show(DeflectionRules.Limit limit, double counted, Calculation calc) {
    if (calc.isRecording()) {
      calc.remark("Method: " + limit.method() + ". The loads are not factored.");
      sag.deflected(limit, calc);
      if (counted > 0) {
        calc.given("camber", counted, Unit.MM, "taken off the deflection");
      }
    }
  }
}
