package org.prumo.slab.steel;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;
import org.prumo.slab.forces.Basis;
import org.prumo.slab.model.Box;
import org.prumo.slab.model.Course;
import org.prumo.slab.model.Steel;
import org.prumo.slab.model.Way;

/** A slab's steel in place. A zone counts only where its bars are anchored. */
public final class Layout {
  private record Working(Steel.Zone zone, Box box) {}

  private final Basis basis;
  private final Steel steel;
  private final Depths depths;
  private final Map<Course, List<Working>> working = new EnumMap<>(Course.class);
  private final Map<List<Object>, Double> resistances = new ConcurrentHashMap<>();

  public Layout(Basis basis, Steel steel) {
    this.basis = basis;
    this.steel = steel;
    depths = Depths.of(basis, steel.zones());
    Course.ALL.forEach(
        course -> working.put(course, steel.zones(course).stream().map(this::anchored).toList()));
  }

  /** Bars that reach the slab's edge are anchored beyond it, or bent there. */
  private Working anchored(Steel.Zone zone) {
    Way way = zone.course().way();
    Box extent = basis.plan().extent();
    Box box = zone.box();
    double runOut = basis.runOut(zone.course(), zone.diameter(), zone.spacing());
    return new Working(
        zone,
        box.with(
            way,
            box.from(way) <= extent.from(way) + Node.TOUCH
                ? Double.NEGATIVE_INFINITY
                : box.from(way) + runOut,
            box.to(way) >= extent.to(way) - Node.TOUCH
                ? Double.POSITIVE_INFINITY
                : box.to(way) - runOut));
  }

  public Basis basis() {
    return basis;
  }

  public Steel steel() {
    return steel;
  }

  public Depths depths() {
    return depths;
  }

  private Mix where(Course course, Predicate<Box> test) {
    List<Steel.Zone> zones = new ArrayList<>(2);
    for (Working each : working.getOrDefault(course, List.of())) {
      if (test.test(each.box())) {
        zones.add(each.zone());
      }
    }
    return new Mix(zones);
  }

  /** The zones that work all over a cell. */
  public Mix over(Course course, int cell) {
    Box box = basis.plan().box(cell);
    return where(course, working -> working.covers(box));
  }

  /** Whether a zone works in only a part of a cell. */
  public boolean changesIn(Course course, int cell) {
    Box box = basis.plan().box(cell);
    return !where(course, working -> working.overlaps(box) && !working.covers(box))
        .zones()
        .isEmpty();
  }

  public Mix at(Course course, Vector place) {
    return where(course, working -> working.holds(place));
  }

  /** The zones that work just inside a cell's corner. */
  public Mix at(Course course, int cell, int spot) {
    return at(course, basis.plan().place(spot).towards(basis.plan().centre(cell), 0.05));
  }

  /** The design moment that an area of a course resists, in a metre. */
  public double resistance(Course course, double area) {
    return area == 0 || depths.trueDepth(course) <= 0
        ? 0
        : resistances.computeIfAbsent(
            List.of(course, area),
            key ->
                basis
                    .clauses()
                    .bending()
                    .resistance(depths.section(course, area), 0, Calculation.QUIET)
                    .moment());
  }
}
