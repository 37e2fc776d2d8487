package org.prumo.slab.choose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.prumo.model.api.Node;
import org.prumo.slab.forces.Basis;
import org.prumo.slab.forces.Plan;
import org.prumo.slab.model.Box;
import org.prumo.slab.model.Course;
import org.prumo.slab.model.Steel;
import org.prumo.slab.model.Way;

/** Lays one course: a mat of light bars, and further bars between them where those are too few. */
final class Zoning {
  /** A mat this much heavier than the least is better than a second layer of zones. */
  private static final double WORTH_A_MAT = 1.3;

  /** Top bars that would cover this share of the slab cover it all. */
  private static final double MOSTLY = 0.9;

  private static final double NARROWEST_BAND = 0.45;
  private static final double SHORTEST_GAP = 0.6;
  private static final double STEP = 0.05;

  private final Basis basis;
  private final Plan plan;
  private final Course course;
  private final Way way;
  private final Stock stock;
  private final double[] needs;
  private final Map<Steel.Zone, Double> runOuts = new HashMap<>();

  /** The needs are areas for each cell, and zero where it needs no bars. */
  Zoning(Basis basis, Course course, Stock stock, double[] needs) {
    this.basis = basis;
    this.course = course;
    this.stock = stock;
    this.needs = needs;
    plan = basis.plan();
    way = course.way();
  }

  List<Steel.Zone> lay(double least) {
    double peak = Math.max(least, Arrays.stream(needs).max().orElse(0));
    Steel.Zone light = stock.atLeast(least);
    Steel.Zone mat = stock.atLeast(course.isTop() ? least : Math.max(least, peak / 2));
    if (peak <= WORTH_A_MAT * light.area() || basis.ribsOf(course).isPresent()) {
      mat = stock.atLeast(peak);
    } else if (stock.between(mat, peak - mat.area()).isEmpty()) {
      mat = stock.atLeast(Math.max(least, peak / 2));
    }
    Steel.Zone base = mat;
    List<Steel.Zone> zones = new ArrayList<>(List.of(base));
    if (course.isTop() && basis.slab().ribs().isEmpty()) {
      List<Steel.Zone> patches = cover(0, area -> base);
      if (patches.stream().mapToDouble(zone -> size(zone.box())).sum()
          < MOSTLY * size(Box.EVERYWHERE)) {
        zones = patches;
      }
    }
    if (basis.ribsOf(course).isEmpty()) {
      zones.addAll(
          cover(
              base.area(),
              area ->
                  stock
                      .between(base, area)
                      .orElseGet(() -> stock.atLeast(Math.min(area, base.area())))));
    }
    return zones;
  }

  private double size(Box box) {
    Box inside = box.within(plan.extent());
    return inside.size(Way.X) * inside.size(Way.Y);
  }

  /** Zones over the cells that need more than an area, band by band. */
  private List<Steel.Zone> cover(double given, DoubleFunction<Steel.Zone> bars) {
    List<Integer> wanting =
        IntStream.range(0, needs.length)
            .filter(cell -> needs[cell] > given)
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> plan.box(cell).from(way)))
            .toList();
    List<Steel.Zone> zones = new ArrayList<>();
    List<Double> bounds = wanting.isEmpty() ? List.of() : bands();
    for (int band = 1; band < bounds.size(); band++) {
      Box strip = Box.EVERYWHERE.with(way.other(), bounds.get(band - 1), bounds.get(band));
      List<Run> runs = new ArrayList<>();
      for (int cell : wanting) {
        if (strip.overlaps(plan.box(cell))) {
          extend(
              runs,
              new Run(plan.box(cell).from(way), plan.box(cell).to(way), needs[cell] - given),
              strip,
              bars);
        }
      }
      runs.forEach(run -> join(zones, zone(run, strip, bars)));
    }
    return zones;
  }

  /** A stretch of a band, and the most that it lacks. */
  private record Run(double from, double to, double lack) {}

  private void extend(List<Run> runs, Run next, Box strip, DoubleFunction<Steel.Zone> bars) {
    Run run = next;
    while (!runs.isEmpty()) {
      Run last = runs.get(runs.size() - 1);
      if (run.from() > last.to() + Node.TOUCH
          && zone(run, strip, bars).box().from(way)
              > zone(last, strip, bars).box().to(way) + SHORTEST_GAP) {
        break;
      }
      runs.remove(runs.size() - 1);
      run = new Run(last.from(), Math.max(last.to(), run.to()), Math.max(last.lack(), run.lack()));
    }
    runs.add(run);
  }

  private Steel.Zone zone(Run run, Box strip, DoubleFunction<Steel.Zone> bars) {
    Steel.Zone chosen = bars.apply(run.lack());
    double runOut =
        runOuts.computeIfAbsent(chosen, key -> basis.runOut(course, key.diameter(), key.spacing()));
    double from = Math.floor((run.from() - runOut) / STEP) * STEP;
    double to = Math.ceil((run.to() + runOut) / STEP) * STEP;
    Box box =
        strip.with(
            way,
            from < plan.extent().from(way) + SHORTEST_GAP / 2 ? Double.NEGATIVE_INFINITY : from,
            to > plan.extent().to(way) - SHORTEST_GAP / 2 ? Double.POSITIVE_INFINITY : to);
    return new Steel.Zone(course, chosen.diameter(), chosen.spacing(), box);
  }

  /**
   * Makes one zone of equal bars in neighbouring bands, if that wastes little and meets no other.
   */
  private void join(List<Steel.Zone> zones, Steel.Zone zone) {
    for (int i = 0; i < zones.size(); i++) {
      Steel.Zone known = zones.get(i);
      Box both = known.box().union(zone.box());
      if (known.diameter() == zone.diameter()
          && known.spacing() == zone.spacing()
          && known.box().to(way.other()) == zone.box().from(way.other())
          && size(both) <= 1.15 * (size(known.box()) + size(zone.box()))
          && zones.stream().filter(other -> other.box().overlaps(both)).count() == 1
          && Math.abs(
                  both.within(plan.extent()).size(way) - zone.box().within(plan.extent()).size(way))
              < SHORTEST_GAP) {
        zones.set(i, new Steel.Zone(course, zone.diameter(), zone.spacing(), both));
        return;
      }
    }
    zones.add(zone);
  }

  /** The bounds of the bands: about a quarter of a span each side of every panel's edge. */
  private List<Double> bands() {
    Way across = way.other();
    NavigableSet<Double> lines = new TreeSet<>();
    for (int cell = 0; cell < plan.cells(); cell++) {
      lines.add(Math.rint(plan.box(cell).from(across) * 1000) / 1000);
    }
    NavigableSet<Double> bounds =
        new TreeSet<>(List.of(plan.extent().from(across), plan.extent().to(across)));
    for (int panel = 0; panel < plan.plate().panels(); panel++) {
      Box box = plan.boxOf(panel);
      double quarter = Math.min(box.size(Way.X), box.size(Way.Y)) / 4;
      for (double wanted : new double[] {box.from(across) + quarter, box.to(across) - quarter}) {
        double at =
            Collections.min(lines, Comparator.comparingDouble(line -> Math.abs(line - wanted)));
        if (bounds.subSet(at - NARROWEST_BAND, at + NARROWEST_BAND).isEmpty()) {
          bounds.add(at);
        }
      }
    }
    List<Double> all = new ArrayList<>(bounds);
    all.set(0, Double.NEGATIVE_INFINITY);
    all.set(all.size() - 1, Double.POSITIVE_INFINITY);
    return all;
  }
}
