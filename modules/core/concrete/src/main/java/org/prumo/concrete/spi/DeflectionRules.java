package org.prumo.concrete.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.prumo.concrete.api.Ageing;
import org.prumo.concrete.api.Deflected;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Span;
import org.prumo.concrete.api.SpanKind;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.LimitState;

/** A code's own way with deflections. {@code Deflection} has the other methods, to compare. */
public interface DeflectionRules {
  /**
   * One deflection that the code limits.
   *
   * @param name such as "Long-term deflection"
   * @param method in a few words
   * @param state the combination to name with it
   * @param ratio the limit is the span over this; a cantilever's span counts {@link
   *     #cantileverFactor} times
   * @param cambered whether a camber may be set against it
   * @param most the limit is never more than this; it may be infinite
   */
  record Limit(
      String name,
      String method,
      LimitState state,
      double ratio,
      boolean cambered,
      double most,
      Clause clause) {
    /** The deflection allowed in a span, or in a cantilever's length times its factor. */
    public double allowed(double span) {
      return Math.min(span / ratio, most);
    }
  }

  /** The limits, the main one first; there are more if it carries walls that could crack. */
  List<Limit> limits(boolean brittleFinishes);

  double cantileverFactor();

  /** The greatest camber is the span over this; infinite if no camber may be counted. */
  double camberRatio();

  /**
   * The deflection that one of this code's limits is about. It is not a number outside the range of
   * the code's rules for creep.
   *
   * @param moments for any state but the ultimate, the moment at each station, sagging positive,
   *     under the pattern that deflects this span most
   */
  Deflected deflection(
      Limit limit,
      Span span,
      Function<LimitState, double[]> moments,
      Ageing ageing,
      Calculation calc);

  /**
   * The span over the depth, against the ratio up to which no deflection need be calculated; empty
   * if the code has no such rule. Exceeding it is no failure if the deflection passes.
   *
   * @param section at mid-span, or at a cantilever's root, with the compressed face on top
   * @param needed the tension steel that strength asks for there
   */
  Optional<Check.Comparison> spanToDepth(
      RcSection section,
      double span,
      SpanKind kind,
      double needed,
      boolean brittleFinishes,
      Calculation calc);
}
