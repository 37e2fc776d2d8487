package org.prumo.beam.line;

import java.util.List;

/** Spans along which the bars of one face can go straight on. */
public record Run(List<BeamSpan> spans, Stop start, Stop end) {

  /**
   * An end of a run.
   *
   * @param concrete where the concrete ends
   * @param face of the support there; at a free end, of the support that holds the span
   * @param beside the concrete that the support adds on each side of the web
   * @param supported whether there is a support
   * @param open whether that has no width, and is taken as wide enough to anchor in
   */
  public record Stop(
      double concrete, double face, double beside, boolean supported, boolean open) {}

  public Run {
    spans = List.copyOf(spans);
  }

  public boolean holds(BeamSpan span) {
    return span.index() >= spans.get(0).index()
        && span.index() <= spans.get(spans.size() - 1).index();
  }

  public Stop stop(BeamSpan.Tip tip) {
    return tip == BeamSpan.Tip.START ? start : end;
  }

  /** The farthest that a bar may go towards an end; at an open one, the end of the beam. */
  public double limit(BeamSpan.Tip tip, double cover) {
    Stop stop = stop(tip);
    return stop.open() ? stop.concrete() : stop.concrete() + tip.inward() * cover;
  }

  /** The least depth of its spans. */
  public double h() {
    double h = Double.POSITIVE_INFINITY;
    for (BeamSpan span : spans) {
      h = Math.min(h, span.shape().h());
    }
    return h;
  }
}
