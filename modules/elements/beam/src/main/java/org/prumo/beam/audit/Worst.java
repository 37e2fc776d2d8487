package org.prumo.beam.audit;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.prumo.beam.forces.Pattern;
import org.prumo.beam.model.Face;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;

/** Keeps the worst of many comparisons of one kind. */
final class Worst {
  /** A comparison with no number outranks all that pass, and none that fail. */
  private static final double UNKNOWN = 1 + 1e-10;

  private final String name;
  private final Check.Kind kind;
  private final Clause clause;
  private String cure = "";
  private Finding.Remedy remedy = Finding.Remedy.NONE;
  private Face face = Face.BOTTOM;
  private double utilisation = -1;
  private double x;
  private @Nullable Pattern loads;
  private @Nullable Function<Calculation, Check.Comparison> arithmetic;

  Worst(String name, Check.Kind kind, Clause clause) {
    this.name = name;
    this.kind = kind;
    this.clause = clause;
  }

  Worst curedBy(String sentence) {
    cure = sentence;
    return this;
  }

  Worst helpedBy(Finding.Remedy change, Face where) {
    remedy = change;
    face = where;
    return this;
  }

  /** Compares something that no load bears on. */
  void offer(double place, Function<Calculation, Check.Comparison> comparison) {
    offer(place, null, comparison);
  }

  void offer(
      double place, @Nullable Pattern pattern, Function<Calculation, Check.Comparison> comparison) {
    offer(place, pattern, comparison.apply(Calculation.QUIET).utilisation(), comparison);
  }

  /** Takes a comparison whose utilisation is known already. */
  void offer(
      double place,
      @Nullable Pattern pattern,
      double found,
      Function<Calculation, Check.Comparison> comparison) {
    double ranked = Double.isNaN(found) ? UNKNOWN : found;
    if (ranked > utilisation + 1e-12) {
      utilisation = ranked;
      x = place;
      loads = pattern;
      arithmetic = comparison;
    }
  }

  /** What it adds to an element's utilisation. */
  double score() {
    return kind == Check.Kind.DETAILING && utilisation <= 1 + 1e-9 ? 0 : Math.max(0, utilisation);
  }

  Optional<Finding> finding(int span) {
    if (arithmetic == null) {
      return Optional.empty();
    }
    Pattern pattern = loads;
    return Optional.of(
        new Finding(
            Check.of(name, kind, clause, arithmetic),
            span,
            x,
            () -> pattern == null ? "" : pattern.name(),
            cure,
            remedy,
            face));
  }
}
