package org.prumo.analysis.mesh;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Side;

/** A member's diagram, made of those of its bars. */
public final class RunDiagram implements Diagram {
  private final Run run;
  private final Diagram[] bars;

  public RunDiagram(Run run, Response response) {
    this.run = run;
    this.bars = new Diagram[run.pieces().size()];
    Arrays.setAll(bars, i -> response.diagram(run.pieces().get(i).bar()));
  }

  @Override
  public double length() {
    return run.pieces().get(bars.length - 1).to();
  }

  @Override
  public Forces forces(double at, Side side) {
    int piece = run.pieceAt(at, side);
    return bars[piece].forces(within(piece, at), side);
  }

  @Override
  public Vector displacement(double at) {
    int piece = run.pieceAt(at, Side.AFTER);
    return bars[piece].displacement(within(piece, at));
  }

  private double within(int piece, double at) {
    return Math.max(0, Math.min(bars[piece].length(), at - run.pieces().get(piece).from()));
  }

  @Override
  public double[] breaks() {
    DoubleStream.Builder all = DoubleStream.builder();
    for (int piece = 0; piece < bars.length; piece++) {
      double[] own = bars[piece].breaks();
      for (int i = 0; i < own.length - 1; i++) {
        all.add(run.pieces().get(piece).from() + own[i]);
      }
    }
    return all.add(length()).build().toArray();
  }

  @Override
  public Range range(Force force) {
    return Arrays.stream(bars).map(bar -> bar.range(force)).reduce(Range::union).orElseThrow();
  }

  @Override
  public Range range(Direction translation) {
    return Arrays.stream(bars)
        .map(bar -> bar.range(translation))
        .reduce(Range::union)
        .orElseThrow();
  }
}
