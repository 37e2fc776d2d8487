package org.prumo.column.steel;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.api.SectionBar;

/**
 * The steel in a section.
 *
 * @param edge from a face to the axis of a main bar
 * @param hoops the closed ties, by the axes of their corner bars; a circle has none
 * @param faces the rows of bars along the sides of the ties
 */
public record Layout(
    List<SectionBar> bars,
    double cover,
    double edge,
    List<Limb> hoops,
    List<CrossTie> crossTies,
    List<Face> faces) {

  /** One leg, hooked round two opposite bars. */
  public record CrossTie(SectionBar from, SectionBar to) {
    public boolean isAlongZ() {
      return Math.abs(from.y() - to.y()) < Math.abs(from.z() - to.z());
    }

    public double span() {
      return Math.hypot(from.y() - to.y(), from.z() - to.z());
    }
  }

  /** A row of bars in order, and those of them that a tie holds against buckling outward. */
  public record Face(List<SectionBar> bars, Set<SectionBar> held) {}

  private static double distance(SectionBar one, SectionBar other) {
    return Math.hypot(one.y() - other.y(), one.z() - other.z());
  }

  public double steel() {
    double sum = 0;
    for (SectionBar bar : bars) {
      sum += bar.area();
    }
    return sum;
  }

  /** The bars' second moment, with distances along z or along y. */
  public double steelInertia(boolean alongZ) {
    double sum = 0;
    for (SectionBar bar : bars) {
      double arm = alongZ ? bar.z() : bar.y();
      sum += bar.area() * arm * arm;
    }
    return sum;
  }

  /** The least clear gap between any two bars. */
  public double gap() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < bars.size(); i++) {
      for (int j = 0; j < i; j++) {
        least = Math.min(least, bars.get(i).gap(bars.get(j)));
      }
    }
    return least;
  }

  /** The greatest distance between neighbours on a face. */
  public double spacing() {
    double most = 0;
    for (Face face : faces) {
      for (int i = 1; i < face.bars.size(); i++) {
        most = Math.max(most, distance(face.bars.get(i - 1), face.bars.get(i)));
      }
    }
    return most;
  }

  /** The greatest distance from a bar to the nearest one on its face that is held. */
  public double reach() {
    double most = 0;
    for (Face face : faces) {
      for (SectionBar bar : face.bars) {
        double nearest = Double.POSITIVE_INFINITY;
        for (SectionBar held : face.held) {
          nearest = Math.min(nearest, distance(bar, held));
        }
        most = Math.max(most, nearest);
      }
    }
    return most;
  }

  /** The longest run of bars that are not held. */
  public int loose() {
    int most = 0;
    for (Face face : faces) {
      int run = 0;
      for (SectionBar bar : face.bars) {
        run = face.held.contains(bar) ? 0 : run + 1;
        most = Math.max(most, run);
      }
    }
    return most;
  }

  /** The bars by size, the thickest first. */
  public List<BarRow> rows() {
    Map<Double, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    bars.forEach(bar -> counts.merge(bar.diameter(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(size -> new BarRow(size.getValue(), size.getKey()))
        .toList();
  }
}
