package org.prumo.slab.forces;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;
import org.prumo.slab.model.Box;
import org.prumo.slab.model.Way;

/**
 * Evens out the peak at a column's face along the line through it, keeping its sum. The width is a
 * quarter of the panel's, or the column's and three depths.
 */
record Averaging(Plan plan, Head head, Way way) {
  void apply(double[] values) {
    double[] before = values.clone();
    BitSet done = new BitSet();
    for (int side = -1; side <= 1; side += 2) {
      Map<Integer, Double> shares = shares(side);
      Map<Integer, Double> atFace = new HashMap<>();
      double sum = 0;
      double weight = 0;
      for (int spot : shares.keySet()) {
        double share = shares.getOrDefault(spot, 0.0);
        double value = before[spot] - share * fallToFace(before, spot, side);
        atFace.put(spot, value);
        sum += share * width(spot, side) * value;
        weight += share * width(spot, side);
      }
      for (int spot : shares.keySet()) {
        double own = atFace.getOrDefault(spot, 0.0);
        double even = own + shares.getOrDefault(spot, 0.0) * (sum / weight - own);
        values[spot] = done.get(spot) ? Math.max(values[spot], even) : even;
        done.set(spot);
      }
    }
  }

  /** The spots on one side of a column's line, and how much of each lies within the width. */
  private Map<Integer, Double> shares(int side) {
    Map<Integer, Double> shares = new TreeMap<>();
    for (int spot = 0; spot < plan.spots(); spot++) {
      Vector apart = plan.place(spot).minus(head.place());
      if (Math.abs(way.of(apart)) <= 3 * Node.TOUCH && width(spot, side) > 0) {
        Box panel = plan.boxOf(plan.plate().panel(spot));
        double width =
            Math.max(
                Math.min(panel.size(Way.X), panel.size(Way.Y)) / 4,
                head.size() + 3 * plan.slab().thickness());
        double cell = plan.box(plan.around(spot).get(0)).size(way.other());
        double share = Math.min(1, (width / 2 - Math.abs(way.other().of(apart))) / cell + 0.5);
        if (share > 0) {
          shares.put(spot, share);
        }
      }
    }
    return shares;
  }

  /** The width that a spot stands for, across a way, in the cells on one side of it. */
  private double width(int spot, int side) {
    return plan.around(spot).stream()
        .filter(cell -> side * way.of(plan.centre(cell).minus(plan.place(spot))) > 0)
        .mapToDouble(cell -> plan.plate().cells().get(cell).area() / plan.box(cell).size(way) / 2)
        .sum();
  }

  /** A column that is cast with the slab takes the part of the peak that lies inside its face. */
  private double fallToFace(double[] values, int spot, int side) {
    double half = head.monolithic() ? Math.min(head.c1(), head.c2()) / 2 : 0;
    for (int cell : plan.around(spot)) {
      for (int next : plan.corners(cell)) {
        Vector apart = plan.place(next).minus(plan.place(spot));
        double ahead = side * way.of(apart);
        if (Math.abs(way.other().of(apart)) <= 3 * Node.TOUCH && ahead > 3 * Node.TOUCH) {
          return Math.max(0, values[spot] - values[next]) * Math.min(1, half / ahead);
        }
      }
    }
    return 0;
  }
}
