package org.prumo.solver.bar;

import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Side;

/** An unloaded bar in first order, whose forces are straight lines. */
public final class StraightDiagram extends UnloadedDiagram {
  private final double[] stresses = new double[Span.DEFORMATIONS];

  StraightDiagram(Element element, double[] motions) {
    super(element, motions);
    element.span().deform(motions, stresses);
    element.stress(stresses, stresses);
  }

  @Override
  public Forces forces(double at, Side side) {
    double past = at <= 0 ? 0 : at >= length() ? 1 : at / length();
    return new Forces(
        stresses[0],
        -stresses[3],
        -stresses[6],
        stresses[1],
        past * stresses[7] - (1 - past) * stresses[5],
        past * stresses[4] - (1 - past) * stresses[2]);
  }

  @Override
  public Range range(Force force) {
    double start = forces(0, Side.AFTER).get(force);
    double end = forces(length(), Side.BEFORE).get(force);
    return new Range(Math.min(start, end), Math.max(start, end));
  }
}
