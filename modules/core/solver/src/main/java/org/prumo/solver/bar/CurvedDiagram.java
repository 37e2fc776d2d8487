package org.prumo.solver.bar;

import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Side;

/** The diagram of any bar, as curves that share their breaks. */
record CurvedDiagram(
    Axes axes, Curve axial, Curve torque, Curve along, Bending.Shape inXy, Bending.Shape inXz)
    implements Diagram {
  @Override
  public double length() {
    return axial.breaks()[axial.breaks().length - 1];
  }

  @Override
  public Forces forces(double at, Side side) {
    double x = Math.max(0, Math.min(length(), at));
    int piece = Curve.pieceAt(axial.breaks(), x, side);
    return new Forces(
        axial.value(piece, x),
        inXy.moment().slope(piece, x),
        inXz.moment().slope(piece, x),
        torque.value(piece, x),
        inXz.moment().value(piece, x),
        inXy.moment().value(piece, x));
  }

  @Override
  public Vector displacement(double at) {
    double x = Math.max(0, Math.min(length(), at));
    int piece = Curve.pieceAt(axial.breaks(), x, Side.AFTER);
    return axes.toGlobal(
        new Vector(
            along.value(piece, x),
            inXy.deflection().value(piece, x),
            inXz.deflection().value(piece, x)));
  }

  @Override
  public double[] breaks() {
    return axial.breaks().clone();
  }

  @Override
  public Range range(Force force) {
    Curve curve =
        switch (force) {
          case N -> axial;
          case VY -> inXy.moment().derivative();
          case VZ -> inXz.moment().derivative();
          case T -> torque;
          case MY -> inXz.moment();
          case MZ -> inXy.moment();
        };
    return curve.range();
  }

  @Override
  public Range range(Direction translation) {
    if (translation.isRotation()) {
      throw new IllegalArgumentException(translation.key() + " is not a translation.");
    }
    int c = translation.index();
    double[] weights = {axes.x().component(c), axes.y().component(c), axes.z().component(c)};
    return Curve.sum(weights, along, inXy.deflection(), inXz.deflection()).range();
  }
}
