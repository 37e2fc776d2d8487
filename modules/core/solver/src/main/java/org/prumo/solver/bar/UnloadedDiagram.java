package org.prumo.solver.bar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Range;

/**
 * The diagram of an unloaded bar, which is what design asks for most. Its forces follow from those
 * at its ends, and its displacements wait until they are wanted.
 */
abstract class UnloadedDiagram implements Diagram {
  private final Element element;
  private final double[] motions;

  /** Immutable, so that threads which race to set it do no harm. */
  private @Nullable CurvedDiagram curves;

  UnloadedDiagram(Element element, double[] motions) {
    this.element = element;
    this.motions = motions;
  }

  final CurvedDiagram curves() {
    CurvedDiagram known = curves;
    if (known == null) {
      known = element.curves(motions, List.of());
      curves = known;
    }
    return known;
  }

  @Override
  public final double length() {
    return element.span().length();
  }

  @Override
  public final Vector displacement(double at) {
    return curves().displacement(at);
  }

  @Override
  public final double[] breaks() {
    Span span = element.span();
    return span.head() + span.tail() == 0
        ? new double[] {0, span.length()}
        : new Pieces(span, List.of(), new double[0]).breaks();
  }

  @Override
  public Range range(Direction translation) {
    return curves().range(translation);
  }
}
