package org.prumo.analysis.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.prumo.model.api.Vector;

/**
 * Finds the numbered things that may be near a point or a line, by the cubic cells that they cross.
 */
final class Grid {
  private record Cell(long x, long y, long z) {
    @Override
    public int hashCode() {
      return Long.hashCode(x * 73_856_093 + y * 19_349_663 + z * 83_492_791);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cell cell && x == cell.x && y == cell.y && z == cell.z;
    }
  }

  private final double size;
  private final Map<Cell, List<Integer>> cells = new HashMap<>();

  Grid(double size) {
    this.size = size;
  }

  void add(int number, Vector from, Vector to, double margin) {
    visit(
        from,
        to,
        margin,
        cell -> cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(number));
  }

  /** The candidates, ascending. */
  Set<Integer> near(Vector from, Vector to, double margin) {
    Set<Integer> found = new TreeSet<>();
    visit(from, to, margin, cell -> found.addAll(cells.getOrDefault(cell, List.of())));
    return found;
  }

  private void visit(Vector from, Vector to, double margin, Consumer<Cell> visitor) {
    int steps = (int) (from.distance(to) / size) + 1;
    for (int step = 0; step < steps; step++) {
      Vector a = from.towards(to, (double) step / steps);
      Vector b = from.towards(to, (step + 1.0) / steps);
      for (long x = index(Math.min(a.x(), b.x()) - margin);
          x <= index(Math.max(a.x(), b.x()) + margin);
          x++) {
        for (long y = index(Math.min(a.y(), b.y()) - margin);
            y <= index(Math.max(a.y(), b.y()) + margin);
            y++) {
          for (long z = index(Math.min(a.z(), b.z()) - margin);
              z <= index(Math.max(a.z(), b.z()) + margin);
              z++) {
            visitor.accept(new Cell(x, y, z));
          }
        }
      }
    }
  }

  /** The cells are shifted so that round coordinates do not fall on their faces. */
  private long index(double coordinate) {
    return (long) Math.floor(coordinate / size + 0.37);
  }
}
