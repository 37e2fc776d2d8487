package org.prumo.beam.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.line.BeamSpan;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;

/** The checks of one span, or of the whole line, while they are being made. */
final class Sheet {
  private final Basis basis;
  private final Optional<BeamSpan> span;
  private final List<Worst> kinds = new ArrayList<>();
  private final List<Finding> gaps = new ArrayList<>();

  Sheet(Basis basis, Optional<BeamSpan> span) {
    this.basis = basis;
    this.span = span;
  }

  Worst strength(String name, Topic topic) {
    return start(named(name), Check.Kind.STRENGTH, basis.clauses().concrete().clause(topic));
  }

  Worst detailing(String name, Topic topic) {
    return start(named(name), Check.Kind.DETAILING, basis.clauses().concrete().clause(topic));
  }

  Worst service(String name, Clause clause) {
    return start(named(name), Check.Kind.SERVICE, clause);
  }

  Worst detailing(String name, Clause clause) {
    return start(named(name), Check.Kind.DETAILING, clause);
  }

  /** A check that belongs to the support at one end, or to the span if that end is free. */
  Worst atSupport(String name, BeamSpan.Tip tip, Check.Kind kind, Topic topic) {
    String title =
        span.flatMap(held -> held.bearing(tip))
            .map(bearing -> name + " at " + bearing.name())
            .orElseGet(() -> named(name));
    return start(title, kind, basis.clauses().concrete().clause(topic));
  }

  void unchecked(String name, double x, String reason) {
    gaps.add(Finding.of(Check.unchecked(named(name), reason), index(), x));
  }

  private Worst start(String name, Check.Kind kind, Clause clause) {
    Worst worst = new Worst(name, kind, clause);
    kinds.add(worst);
    return worst;
  }

  private String named(String name) {
    return span.isPresent() && basis.line().spans().size() > 1
        ? name + ", " + span.get().name()
        : name;
  }

  private int index() {
    return span.map(BeamSpan::index).orElse(-1);
  }

  /** The utilisation that these checks give an element. */
  double score() {
    double score = 0;
    for (Worst worst : kinds) {
      score = Math.max(score, worst.score());
    }
    return score;
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    kinds.forEach(worst -> worst.finding(index()).ifPresent(findings::add));
    findings.addAll(gaps);
    return findings;
  }
}
