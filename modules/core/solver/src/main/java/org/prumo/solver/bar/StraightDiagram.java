package org.prumo.solver.bar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Side;

/**
 * The diagram of an unloaded bar in first order, which is what design asks for most. Its forces are
 * straight lines, and its displacements wait until they are wanted.
 */
public final class StraightDiagram implements Diagram {
  private final Element element;
  private final double[] motions;
  private final double length;
  private final double[] stresses = new double[Span.DEFORMATIONS];

  /** Immutable, so that threads which race to set it do no harm. */
  private @Nullable CurvedDiagram curves;

  StraightDiagram(Element element, double[] motions) {
    this.element = element;
    this.motions = motions;
    length = element.span().length();
    element.span().deform(motions, stresses);
    element.stress(stresses, stresses);
  }

  private CurvedDiagram curves() {
    CurvedDiagram known = curves;
    if (known == null) {
      known = element.curves(motions, List.of());
      curves = known;
    }
    return known;
  }

  @Override
  public double length() {
    return length;
  }

  @Override
  public Forces forces(double at, Side side) {
    double past = at <= 0 ? 0 : at >= length ? 1 : at / length;
    return new Forces(
        stresses[0],
        -stresses[3],
        -stresses[6],
        stresses[1],
        past * stresses[7] - (1 - past) * stresses[5],
        past * stresses[4] - (1 - past) * stresses[2]);
  }

  @Override
  public Vector displacement(double at) {
    return curves().displacement(at);
  }

  @Override
  public double[] breaks() {
    Span span = element.span();
    return span.head() + span.tail() == 0
        ? new double[] {0, length}
        : new Pieces(span, List.of(), new double[0]).breaks();
  }

  @Override
  public Range range(Force force) {
    double start = forces(0, Side.AFTER).get(force);
    double end = forces(length, Side.BEFORE).get(force);
    return new Range(Math.min(start, end), Math.max(start, end));
  }

  @Override
  public Range range(Direction translation) {
    return curves().range(translation);
  }
}
