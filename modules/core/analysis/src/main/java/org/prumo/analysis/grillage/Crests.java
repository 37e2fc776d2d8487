package org.prumo.analysis.grillage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.prumo.analysis.api.Plate;
import org.prumo.model.api.Vector;

/** Finds the peaks that a smooth quantity has between the spots of a panel. */
public final class Crests {
  /** A spot and its neighbours on a straight line, with their distances. */
  private record Row(int before, int spot, int after, double back, double ahead) {}

  /** Between more uneven steps, a parabola would magnify the grillage's error. */
  private static final double MOST_UNEVEN = 1.6;

  private final List<Row> rows = new ArrayList<>();

  /** The places are in the surface's own axes. */
  Crests(List<Plate.Cell> cells, List<Vector> places) {
    int[] neighbours = new int[4 * places.size()];
    Arrays.fill(neighbours, -1);
    for (Plate.Cell cell : cells) {
      for (int i = 0; i < cell.spots().size(); i++) {
        int from = cell.spots().get(i);
        int to = cell.spots().get((i + 1) % cell.spots().size());
        Vector way = places.get(to).minus(places.get(from)).unit();
        for (int axis = 0; axis < 2; axis++) {
          if (Math.abs(way.component(axis)) > 0.999) {
            int forward = way.component(axis) > 0 ? 1 : 0;
            neighbours[4 * from + 2 * axis + forward] = to;
            neighbours[4 * to + 2 * axis + 1 - forward] = from;
          }
        }
      }
    }
    for (int i = 0; i < neighbours.length; i += 2) {
      if (neighbours[i] >= 0 && neighbours[i + 1] >= 0) {
        Vector here = places.get(i / 4);
        rows.add(
            new Row(
                neighbours[i],
                i / 4,
                neighbours[i + 1],
                here.distance(places.get(neighbours[i])),
                here.distance(places.get(neighbours[i + 1]))));
      }
    }
    rows.removeIf(
        row -> Math.max(row.back() / row.ahead(), row.ahead() / row.back()) > MOST_UNEVEN);
  }

  /** The values, with each local peak raised to the top of the parabola through its neighbours. */
  public double[] raised(double[] values) {
    double[] raised = values.clone();
    for (Row row : rows) {
      double rise = (values[row.spot()] - values[row.before()]) / row.back();
      double fall = (values[row.spot()] - values[row.after()]) / row.ahead();
      double tie = -1e-6 * (rise + fall);
      if (rise >= tie && fall >= tie && rise + fall > 0) {
        double bend = (rise + fall) / (row.back() + row.ahead());
        double slope = rise - bend * row.back();
        raised[row.spot()] += slope * slope / (4 * bend);
      }
    }
    return raised;
  }
}
