package org.prumo.solver.eigen;

import java.util.List;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Side;
import org.prumo.solver.bar.StraightDiagram;

/** A bar's peak forces and displacements, combined at each place from those of the modes. */
record PeakDiagram(List<Diagram> modal, Cqc cqc) implements Diagram {
  @Override
  public double length() {
    return modal.get(0).length();
  }

  @Override
  public Forces forces(double at, Side side) {
    List<Forces> each = modal.stream().map(diagram -> diagram.forces(at, side)).toList();
    return new Forces(
        cqc.peak(each, Forces::n),
        cqc.peak(each, Forces::vy),
        cqc.peak(each, Forces::vz),
        cqc.peak(each, Forces::t),
        cqc.peak(each, Forces::my),
        cqc.peak(each, Forces::mz));
  }

  @Override
  public Vector displacement(double at) {
    return cqc.peak(modal.stream().map(diagram -> diagram.displacement(at)).toList());
  }

  @Override
  public double[] breaks() {
    return modal.get(0).breaks();
  }

  @Override
  public Range range(Force force) {
    // The combination of straight lines is convex, and so greatest at an end.
    if (modal.get(0) instanceof StraightDiagram) {
      return eitherWay(Math.max(peak(force, 0, Side.AFTER), peak(force, length(), Side.BEFORE)));
    }
    return eitherWay(
        Peak.of(
            at -> Math.max(peak(force, at, Side.BEFORE), peak(force, at, Side.AFTER)), breaks()));
  }

  private double peak(Force force, double at, Side side) {
    return cqc.peak(modal, diagram -> diagram.forces(at, side).get(force));
  }

  @Override
  public Range range(Direction translation) {
    if (translation.isRotation()) {
      throw new IllegalArgumentException(translation.key() + " is not a translation.");
    }
    int axis = translation.index();
    return eitherWay(
        Peak.of(
            at -> cqc.peak(modal, diagram -> diagram.displacement(at).component(axis)), breaks()));
  }

  private static Range eitherWay(double peak) {
    return new Range(0 - peak, peak);
  }
}
