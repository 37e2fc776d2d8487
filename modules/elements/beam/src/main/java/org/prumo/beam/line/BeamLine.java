package org.prumo.beam.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.prumo.beam.model.Camber;
import org.prumo.beam.model.Face;
import org.prumo.concrete.api.SpanKind;
import org.prumo.design.api.DesignContext;
import org.prumo.model.api.Node;
import org.prumo.model.api.Section;

/**
 * A beam as it is built. Where its depth changes, the tops are flush.
 *
 * @param start where the concrete begins, which may be before the first node
 */
public record BeamLine(
    Chain chain,
    List<BeamSpan> spans,
    List<Bearing> bearings,
    List<Carried> carried,
    double start,
    double end) {

  public BeamLine {
    spans = List.copyOf(spans);
    bearings = List.copyOf(bearings);
    carried = List.copyOf(carried);
  }

  /** Finds the supports and spans of a chain whose sections are all {@link Webs#isKnown}. */
  public static BeamLine of(Chain chain, DesignContext context) {
    Bearings found = new Bearings(chain, context);
    List<Bearing> bearings = found.bearings();
    List<Optional<Bearing>> ends = new ArrayList<>();
    bearings.forEach(bearing -> ends.add(Optional.of(bearing)));
    if (bearings.isEmpty() || overhangs(bearings.get(0), 0)) {
      ends.add(0, Optional.empty());
    }
    if (ends.size() == 1 || overhangs(bearings.get(bearings.size() - 1), chain.length())) {
      ends.add(Optional.empty());
    }
    List<BeamSpan> spans = new ArrayList<>();
    for (int i = 0; i + 1 < ends.size(); i++) {
      double from = ends.get(i).map(Bearing::at).orElse(0.0);
      double to = ends.get(i + 1).map(Bearing::at).orElse(chain.length());
      List<Section> sections = Webs.between(chain, from, to);
      spans.add(
          new BeamSpan(
              i,
              from,
              to,
              Webs.smallest(sections),
              Webs.isEll(sections),
              ends.get(i),
              ends.get(i + 1),
              kind(ends, i)));
    }
    double start = -found.widthAt(0) / 2;
    double end = chain.length() + found.widthAt(chain.length()) / 2;
    for (Bearing bearing : bearings) {
      start = Math.min(start, bearing.at() - bearing.width() / 2);
      end = Math.max(end, bearing.at() + bearing.width() / 2);
    }
    return new BeamLine(chain, spans, bearings, found.carried(), start, end);
  }

  private static boolean overhangs(Bearing bearing, double end) {
    return Math.abs(end - bearing.at()) > bearing.width() / 2 + Node.TOUCH;
  }

  private static SpanKind kind(List<Optional<Bearing>> ends, int span) {
    Optional<Bearing> start = ends.get(span);
    Optional<Bearing> end = ends.get(span + 1);
    if (start.isPresent() != end.isPresent()) {
      return SpanKind.CANTILEVER;
    }
    boolean before = span > 0 || start.filter(Bearing::fixed).isPresent();
    boolean after = span + 2 < ends.size() || end.filter(Bearing::fixed).isPresent();
    if (before && after) {
      return SpanKind.INNER;
    }
    return before || after ? SpanKind.END : SpanKind.SIMPLE;
  }

  /** The span beyond one end of another. */
  public Optional<BeamSpan> beyond(BeamSpan span, BeamSpan.Tip tip) {
    int index = span.index() - tip.inward();
    return index >= 0 && index < spans.size() ? Optional.of(spans.get(index)) : Optional.empty();
  }

  /** The support at an end of a span, if the beam ends on it. */
  public Optional<Bearing> endBearing(BeamSpan span, BeamSpan.Tip tip) {
    return beyond(span, tip).isPresent() ? Optional.empty() : span.bearing(tip);
  }

  /** Whether a span ends on another beam, and would stand if that gave it no fixity. */
  public boolean mayTurnAt(BeamSpan span, BeamSpan.Tip tip) {
    return !span.isCantilever()
        && endBearing(span, tip)
            .filter(
                bearing ->
                    bearing.kind() == Bearing.Kind.INDIRECT
                        && !bearing.junction().others().isEmpty())
            .isPresent();
  }

  /** The span that holds a place; beyond the line's ends, the nearest. */
  public BeamSpan span(double x) {
    for (BeamSpan span : spans) {
      if (x < span.to()) {
        return span;
      }
    }
    return spans.get(spans.size() - 1);
  }

  /** The runs of a face. Bottom bars stop where the depth changes. */
  public List<Run> runs(Face face) {
    List<Run> runs = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= spans.size(); i++) {
      if (i == spans.size()
          || (face == Face.BOTTOM
              && Math.abs(spans.get(i).shape().h() - spans.get(first).shape().h()) > Node.TOUCH)) {
        runs.add(
            new Run(
                spans.subList(first, i),
                stop(spans.get(first), BeamSpan.Tip.START),
                stop(spans.get(i - 1), BeamSpan.Tip.END)));
        first = i;
      }
    }
    return runs;
  }

  private Run.Stop stop(BeamSpan span, BeamSpan.Tip tip) {
    Optional<Bearing> bearing = span.bearing(tip);
    double concrete = tip == BeamSpan.Tip.START ? start : end;
    if (span.isStub()
        && bearing.isEmpty()
        && !span.bearing(tip.other()).orElseThrow().hasWidth()
        && spans.size() > 1) {
      return new Run.Stop(concrete, span.face(tip.other()), 0, true, true);
    }
    if (beyond(span, tip).isPresent()) {
      concrete = span.axis(tip) - tip.inward() * bearing.orElseThrow().width() / 2;
    }
    boolean open = bearing.filter(held -> !held.hasWidth()).isPresent();
    double beside = Math.max(0, bearing.map(Bearing::breadth).orElse(0.0) - span.shape().b()) / 2;
    return new Run.Stop(
        open ? span.axis(tip) : concrete,
        span.face(bearing.isPresent() ? tip : tip.other()),
        beside,
        bearing.isPresent(),
        open);
  }

  /** The camber that was typed for a span. */
  public double camber(BeamSpan span) {
    double rise = 0;
    for (Part part : chain.parts()) {
      for (Camber camber : part.beam().cambers()) {
        rise =
            Math.max(
                rise, span(part.onLine(camber.at())).index() == span.index() ? camber.rise() : 0);
      }
    }
    return rise;
  }
}
