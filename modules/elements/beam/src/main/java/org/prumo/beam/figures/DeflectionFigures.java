package org.prumo.beam.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.prumo.beam.audit.Audit;
import org.prumo.beam.audit.DeflectionAudit;
import org.prumo.beam.audit.Sag;
import org.prumo.beam.forces.Pattern;
import org.prumo.concrete.api.Deflected;
import org.prumo.concrete.api.Deflection;
import org.prumo.concrete.spi.DeflectionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Figure;
import org.prumo.design.api.LimitState;
import org.prumo.model.api.Unit;

/** The deflections of a line by every method, side by side. */
record DeflectionFigures(Audit audit) {
  private static final int LOAD_STEPS = 24;

  private List<DeflectionRules.Limit> limits() {
    return audit.basis().clauses().deflection().limits(audit.basis().office().brittleFinishes());
  }

  private LimitState state() {
    return limits().get(0).state();
  }

  private String loads() {
    return state().name().toLowerCase(Locale.ROOT).replace('_', '-') + " loads, not factored";
  }

  /** Each span under its own worst pattern. */
  Figure.Chart shapes() {
    List<Figure.Series> series = new ArrayList<>();
    for (Audit.Audited span : audit.spans()) {
      Sag sag = span.sag();
      for (DeflectionAudit.Found found : span.deflections()) {
        boolean fails = found.size() > found.allowed() && !found.excused();
        series.add(
            series(
                found.limit().name() + (fails ? ", too great" : ""),
                fails ? Figure.Role.FAILURE : Figure.Role.DEMAND,
                found.shape()));
      }
      for (Deflection method : Deflection.values()) {
        series.add(
            series(
                "Immediate: " + method.title(),
                Figure.Role.OTHER,
                sag.immediate(method, sag.pattern(state()), 1)));
      }
    }
    return new Figure.Chart(
        "Deflected shapes",
        StrengthCharts.ALONG,
        new Figure.Axis("Deflection, " + loads(), Unit.MM),
        true,
        series);
  }

  private static Figure.Series series(String name, Figure.Role role, Deflected shape) {
    return new Figure.Series(
        name,
        role,
        IntStream.range(0, shape.down().length)
            .filter(i -> Double.isFinite(shape.down()[i]))
            .mapToObj(i -> new Figure.Point(shape.span().at()[i], shape.down()[i]))
            .toList());
  }

  /** The span that deflects most for its length, as its loading grows from nothing. */
  Figure.Chart growth() {
    Sag sag =
        audit.spans().stream()
            .map(Audit.Audited::sag)
            .max(
                Comparator.comparingDouble(
                    each ->
                        Math.abs(
                                each.immediate(
                                        Deflection.BILINEAR_BY_SECTIONS, each.pattern(state()), 1)
                                    .greatest())
                            / each.limitingLength()))
            .orElseThrow();
    Pattern pattern = sag.pattern(state());
    DoubleSummaryStatistics moments = Arrays.stream(sag.moments(pattern)).summaryStatistics();
    double moment =
        sag.span().isCantilever() || moments.getMax() <= 0 ? -moments.getMin() : moments.getMax();
    List<Figure.Series> series = new ArrayList<>();
    for (Deflection method : Deflection.values()) {
      List<Figure.Point> points = new ArrayList<>();
      for (int step = 0; step <= LOAD_STEPS; step++) {
        double share = (double) step / LOAD_STEPS;
        points.add(
            new Figure.Point(sag.immediate(method, pattern, share).greatest(), share * moment));
      }
      points.removeIf(point -> !Double.isFinite(point.x()));
      series.add(new Figure.Series(method.title(), Figure.Role.OTHER, points));
    }
    return new Figure.Chart(
        "Moment against deflection",
        new Figure.Axis("Immediate deflection of " + sag.forces().span().name(), Unit.MM),
        new Figure.Axis("Moment, " + loads(), Unit.KNM),
        false,
        series);
  }

  Figure.Table table() {
    List<List<String>> rows = new ArrayList<>();
    for (Audit.Audited span : audit.spans()) {
      Sag sag = span.sag();
      String name = sag.forces().span().name();
      for (DeflectionAudit.Found found : span.deflections()) {
        DeflectionRules.Limit limit = found.limit();
        rows.add(
            List.of(
                name,
                limit.name() + ": " + limit.method(),
                Unit.MM.format(found.size()),
                Unit.MM.format(found.allowed()),
                sag.pattern(limit.state()).name()));
      }
      span.cage()
          .spanToDepth(Calculation.QUIET)
          .ifPresent(
              ratio ->
                  rows.add(
                      List.of(
                          name,
                          "Span to depth",
                          ratio.unit().format(ratio.demand()),
                          ratio.unit().format(ratio.resistance()),
                          "")));
      Pattern pattern = sag.pattern(state());
      for (Deflection method : Deflection.values()) {
        rows.add(
            List.of(
                name,
                "Immediate: " + method.title(),
                Unit.MM.format(sag.immediate(method, pattern, 1).greatest()),
                "",
                pattern.name()));
      }
    }
    return new Figure.Table(
        "Deflections",
        List.of("Span", "Method", "Value", "Limit", "Combination, not factored"),
        rows);
  }
}
