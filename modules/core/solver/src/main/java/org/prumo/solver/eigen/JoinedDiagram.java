package org.prumo.solver.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Side;
import org.prumo.solver.bar.Curve;

/** The diagrams of a bar's parts, end to end. */
final class JoinedDiagram implements Diagram {
  private final List<Diagram> parts;
  private final double[] starts;

  JoinedDiagram(List<Diagram> parts) {
    this.parts = parts;
    starts = new double[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      starts[i + 1] = starts[i] + parts.get(i).length();
    }
  }

  @Override
  public double length() {
    return starts[parts.size()];
  }

  @Override
  public Forces forces(double at, Side side) {
    int part = Curve.pieceAt(starts, at, side);
    return parts.get(part).forces(at - starts[part], side);
  }

  @Override
  public Vector displacement(double at) {
    int part = Curve.pieceAt(starts, at, Side.AFTER);
    return parts.get(part).displacement(at - starts[part]);
  }

  @Override
  public double[] breaks() {
    DoubleStream.Builder all = DoubleStream.builder().add(0);
    for (int i = 0; i < parts.size(); i++) {
      double start = starts[i];
      Arrays.stream(parts.get(i).breaks()).skip(1).forEach(at -> all.add(start + at));
    }
    return all.build().toArray();
  }

  @Override
  public Range range(Force force) {
    return parts.stream().map(part -> part.range(force)).reduce(Range::union).orElseThrow();
  }

  @Override
  public Range range(Direction translation) {
    return parts.stream().map(part -> part.range(translation)).reduce(Range::union).orElseThrow();
  }
}
