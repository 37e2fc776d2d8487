package org.prumo.analysis.grillage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.prumo.analysis.api.Plate;
import org.prumo.model.api.Vector;

/**
 * The shears in each cell, as the slopes of the moments. Across a sliver a small error in the
 * moments is a steep slope, so it takes the mean over the cells that share a corner with it.
 */
public final class Shears {
  /** A cell is a sliver if it is narrower than this share of the side of its panel's usual cell. */
  private static final double SLIM_TRIANGLE = 0.6;

  private static final double SLIM_RECTANGLE = 0.3;

  private final int[][] spots;

  /** For each cell, the x and y weights of each of its spots. */
  private final double[][] weights;

  Shears(List<Tile> tiles, List<Plate.Cell> cells) {
    Map<Integer, List<Integer>> around = new HashMap<>();
    Map<Integer, Double> usual = Specks.usualAreas(cells);
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int spot : cells.get(cell).spots()) {
        around.computeIfAbsent(spot, key -> new ArrayList<>()).add(cell);
      }
    }
    spots = new int[cells.size()][];
    weights = new double[cells.size()][];
    for (int cell = 0; cell < cells.size(); cell++) {
      double side = Math.sqrt(usual.getOrDefault(cells.get(cell).panel(), 0.0));
      Tile tile = tiles.get(cell);
      Set<Integer> patch = new TreeSet<>(List.of(cell));
      if (tile.width() < (tile.size() == 4 ? SLIM_RECTANGLE : SLIM_TRIANGLE) * side) {
        cells.get(cell).spots().forEach(spot -> patch.addAll(around.getOrDefault(spot, List.of())));
      }
      weigh(cell, patch, tiles, cells);
    }
  }

  private void weigh(int cell, Set<Integer> patch, List<Tile> tiles, List<Plate.Cell> cells) {
    Map<Integer, Vector> normals = new TreeMap<>();
    double area = 0;
    for (int other : patch) {
      area += tiles.get(other).area();
      for (int corner = 0; corner < tiles.get(other).size(); corner++) {
        normals.merge(
            cells.get(other).spots().get(corner), tiles.get(other).normal(corner), Vector::plus);
      }
    }
    spots[cell] = new int[normals.size()];
    weights[cell] = new double[2 * normals.size()];
    int next = 0;
    for (Map.Entry<Integer, Vector> normal : normals.entrySet()) {
      spots[cell][next] = normal.getKey();
      weights[cell][2 * next] = normal.getValue().x() / area;
      weights[cell][2 * next + 1] = normal.getValue().y() / area;
      next++;
    }
  }

  /** The shears across x and across y of each cell in turn. */
  public double[] of(double[] moments) {
    double[] shears = new double[2 * spots.length];
    for (int cell = 0; cell < spots.length; cell++) {
      for (int i = 0; i < spots[cell].length; i++) {
        int at = 3 * spots[cell][i];
        double x = weights[cell][2 * i];
        double y = weights[cell][2 * i + 1];
        shears[2 * cell] += moments[at] * x + moments[at + 2] * y;
        shears[2 * cell + 1] += moments[at + 2] * x + moments[at + 1] * y;
      }
    }
    return shears;
  }
}
