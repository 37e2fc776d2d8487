package org.prumo.slab.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.SlabRules;
import org.prumo.design.api.Calculation;
import org.prumo.slab.audit.Audit;
import org.prumo.slab.audit.Findings;
import org.prumo.slab.forces.Basis;
import org.prumo.slab.forces.Demand;
import org.prumo.slab.forces.Head;
import org.prumo.slab.forces.Moments;
import org.prumo.slab.model.Course;
import org.prumo.slab.model.Steel;
import org.prumo.slab.steel.Depths;
import org.prumo.slab.steel.Layout;

/** Chooses steel for strength, and adds to it while that cures what the audit finds. */
public final class Chooser {
  private static final int MOST_REPAIRS = 8;
  private static final int MOST_DEPTH_ROUNDS = 5;
  private static final int TABLE_STEPS = 4;

  /**
   * Steel is added for cracks, shear and deflection up to this ratio. Beyond it, depth is cheaper.
   */
  private static final double MOST_ADDED = 0.016;

  /** Some steel, and what the audit made of it. */
  public record Choice(Layout layout, Findings findings) {}

  private final Demand demand;
  private final Basis basis;
  private final Moments moments;
  private final int cells;
  private final Map<Course, double[]> added = new EnumMap<>(Course.class);

  public Chooser(Demand demand) {
    this.demand = demand;
    basis = demand.basis();
    moments = demand.moments();
    cells = basis.plan().cells();
  }

  /** The first choice that passes, or else the lightest of those that fail least. */
  public Choice choose() {
    Choice best = attempt();
    Choice last = best;
    for (int round = 0;
        round < MOST_REPAIRS && best.findings().failures() > 0 && repair(last);
        round++) {
      last = attempt();
      best = last.findings().failures() < best.findings().failures() ? last : best;
    }
    return best;
  }

  private double[] added(Course course) {
    return added.computeIfAbsent(course, key -> new double[cells]);
  }

  private boolean repair(Choice choice) {
    boolean changed = false;
    for (Findings.Remedy remedy : choice.findings().remedies()) {
      double[] areas = added(remedy.course());
      double most = MOST_ADDED * choice.layout().depths().d(remedy.course());
      for (int cell = 0; cell < cells; cell++) {
        double area = Math.min(most, remedy.area().applyAsDouble(cell));
        changed |= area > areas[cell];
        areas[cell] = Math.max(areas[cell], area);
      }
    }
    return changed;
  }

  private Choice attempt() {
    List<Steel.Zone> zones = zones();
    Layout bare = new Layout(basis, new Steel(zones, List.of(), List.of()));
    List<Steel.Studs> studs = new ArrayList<>();
    List<Steel.Integrity> integrity = new ArrayList<>();
    for (Head head : demand.heads()) {
      if (head.isSized() && basis.slab().ribs().isEmpty()) {
        HeadChooser chooser = new HeadChooser(bare, head);
        chooser.studs().ifPresent(studs::add);
        chooser.integrity().ifPresent(integrity::add);
      }
    }
    Layout layout =
        studs.isEmpty() && integrity.isEmpty()
            ? bare
            : new Layout(basis, new Steel(zones, studs, integrity));
    return new Choice(layout, Audit.of(demand, layout));
  }

  /** Depths depend on the bars, so the bars are chosen again until none is larger than assumed. */
  private List<Steel.Zone> zones() {
    Map<Course, Double> assumed = new EnumMap<>(Course.class);
    Course.ALL.forEach(course -> assumed.put(course, basis.h() < 0.115 ? 0.006 : 0.008));
    List<Steel.Zone> zones = List.of();
    boolean grown = true;
    for (int round = 0; round < MOST_DEPTH_ROUNDS && grown; round++) {
      zones = zones(new Depths(basis, assumed));
      grown =
          zones.stream()
              .anyMatch(zone -> zone.diameter() > assumed.getOrDefault(zone.course(), 0.0) + 1e-9);
      zones.forEach(zone -> assumed.merge(zone.course(), zone.diameter(), Math::max));
    }
    return zones;
  }

  private List<Steel.Zone> zones(Depths depths) {
    List<Steel.Zone> zones = new ArrayList<>();
    List<Course> mainFirst =
        Course.ALL.stream()
            .sorted(
                Comparator.comparing(course -> moments.duty(course) == SlabRules.Duty.SECONDARY))
            .toList();
    for (Course course : mainFirst) {
      if (course.isTop() || !basis.isTopping(course.way())) {
        SlabRules.Duty duty = moments.duty(course);
        double main = 0;
        if (duty == SlabRules.Duty.SECONDARY) {
          Layout sofar = new Layout(basis, new Steel(zones, List.of(), List.of()));
          main =
              IntStream.range(0, cells)
                  .mapToDouble(cell -> sofar.over(course.crossing(), cell).area())
                  .max()
                  .orElse(0);
        }
        // The least steel grows with the depth, which thinner bars than those assumed would give.
        double least = 1.04 * depths.leastSteel(course, duty, main, Calculation.QUIET);
        Stock stock =
            new Stock(basis, course, depths.greatestSpacing(course, duty, Calculation.QUIET));
        zones.addAll(new Zoning(basis, course, stock, needs(course, depths)).lay(least));
      }
    }
    zones.sort(Comparator.comparing(Steel.Zone::course));
    return zones;
  }

  /** Steel grows faster than the moment, so a straight line between two exact answers is safe. */
  private double[] needs(Course course, Depths depths) {
    double step = Math.max(moments.peak(course), moments.negligible()) / TABLE_STEPS;
    double[] table =
        IntStream.rangeClosed(0, TABLE_STEPS)
            .mapToDouble(i -> i == 0 ? 0 : needed(course, depths, i * step))
            .toArray();
    double[] needs = added(course).clone();
    for (int cell = 0; cell < cells; cell++) {
      if (moments.needs(course, cell)) {
        double at = Math.max(0, moments.in(course, cell)) / step;
        int below = Math.min(TABLE_STEPS - 1, (int) at);
        needs[cell] =
            Math.max(
                needs[cell],
                1e-9 + table[below] + (at - below) * (table[below + 1] - table[below]));
      }
    }
    return needs;
  }

  private double needed(Course course, Depths depths, double moment) {
    BendingRules rules = basis.clauses().bending();
    double d = depths.d(course);
    double limit = rules.depthLimit(basis.grades(), 1, Calculation.QUIET);
    double area =
        rules
            .needed(
                basis.strip(course), basis.grades(), d, d / 10, moment, 0, limit, Calculation.QUIET)
            .tension();
    return Double.isFinite(area) ? 1.005 * area : basis.h();
  }
}
