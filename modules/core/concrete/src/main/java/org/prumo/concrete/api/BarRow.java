package org.prumo.concrete.api;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;

/** Bars of one size, side by side. */
public record BarRow(int count, double diameter) {
  private static final double DENSITY = Unit.KG_PER_M3.of(7850);

  /** The area of one bar. */
  public static double area(double diameter) {
    return Math.PI * diameter * diameter / 4;
  }

  /** A diameter as drawings give it, such as Ø12.5. */
  public static String size(double diameter) {
    return "Ø" + Quantity.figures(Unit.MM.express(diameter));
  }

  /** As many bars as fit in a width, with a clear gap between them. */
  public static BarRow filling(double width, double diameter, double gap) {
    return new BarRow(Math.max(0, (int) ((width + gap) / (diameter + gap) + 1e-9)), diameter);
  }

  /** The width that rows take when they share a layer, with a clear gap between all their bars. */
  public static double width(List<BarRow> rows, double gap) {
    double width = -gap;
    for (BarRow row : rows) {
      width += row.count * (row.diameter + gap);
    }
    return Math.max(0, width);
  }

  /** Rows as an engineer writes them, the largest first, such as "3Ø20 + 2Ø12". */
  public static String describe(List<BarRow> rows) {
    Map<Double, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.forEach(row -> counts.merge(row.diameter, row.count, Integer::sum));
    return counts.entrySet().stream()
        .map(size -> size.getValue() + size(size.getKey()))
        .collect(Collectors.joining(" + "));
  }

  public double area() {
    return count * area(diameter);
  }

  /** The mass of a length of all its bars. */
  public double mass(double length) {
    return area() * length * DENSITY;
  }

  @Override
  public String toString() {
    return count + size(diameter);
  }
}
