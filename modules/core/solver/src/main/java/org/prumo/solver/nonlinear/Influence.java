package org.prumo.solver.nonlinear;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.UnstableException;
import org.prumo.solver.constraint.Freedoms;
import org.prumo.solver.statics.Heap;
import org.prumo.solver.statics.Solution;
import org.prumo.solver.statics.Statics;

/** What a unit gap in each one-way part does to the forces in all, worked out when first needed. */
final class Influence {
  private static final int GAPS_AT_ONCE = 24;

  /** The forces under one unit gap. */
  static final class Column {
    final double[] forces;

    /** The force that the gap would cause if no joint could move. */
    final double locked;

    private Column(double[] forces, double locked) {
      this.forces = forces;
      this.locked = locked;
    }
  }

  private final Statics statics;
  private final List<OneWay> parts;
  private final Map<Integer, Column> columns = new ConcurrentHashMap<>();

  /** Fixed restraints that cannot move alone, because a rigid body ties them to others. */
  private final Set<Integer> redundant = new HashSet<>();

  Influence(Statics statics) {
    this.statics = statics;
    parts = OneWay.in(statics.layout());
    for (Freedoms.Redundancy redundancy : statics.layout().freedoms().redundancies()) {
      for (int i = 0; i < redundancy.restraints().size(); i++) {
        redundant.add(redundancy.restraints().variable(i));
      }
    }
  }

  List<OneWay> parts() {
    return parts;
  }

  double[] forces(Solution solution) {
    return parts.stream().mapToDouble(part -> part.force(solution)).toArray();
  }

  private boolean canOpen(int part) {
    return !(parts.get(part) instanceof OneWay.Bearing bearing
        && redundant.contains(bearing.number()));
  }

  /**
   * A part's column. Others whose forces are negative will be wanted too, and are solved with it.
   */
  Column column(int part, double[] forces, String loading) {
    Column known = columns.get(part);
    if (known != null) {
      return known;
    }
    if (!canOpen(part)) {
      throw new UnstableException(
          "Under "
              + loading
              + ", "
              + parts.get(part).lettingGo()
              + ", but it belongs to a rigid body with more rigid supports than it needs, so the"
              + " reactions cannot be found. Make those supports springs.",
          List.of());
    }
    List<Integer> batch = new ArrayList<>(List.of(part));
    for (int other = 0; other < forces.length && batch.size() < GAPS_AT_ONCE; other++) {
      if (forces[other] < 0 && other != part && !columns.containsKey(other) && canOpen(other)) {
        batch.add(other);
      }
    }
    Heap.require(
        (double) Double.BYTES * parts.size() * batch.size(), "Settling the one-way members");
    List<Solution> solutions =
        statics.solve(
            batch.stream().map(i -> new Loading(loading, List.of(parts.get(i).gap(1)))).toList());
    List<Column> found = solutions.stream().map(s -> new Column(forces(s), s.size())).toList();
    for (int i = 0; i < batch.size(); i++) {
      columns.put(batch.get(i), found.get(i));
    }
    return found.get(0);
  }
}
