package org.prumo.beam.figures;

import java.util.ArrayList;
import java.util.List;

/** Rows of a drawing, in which things are put so that none overlaps another. */
final class Lanes {
  private record Taken(int lane, double from, double to) {}

  private final double gap;
  private final List<Taken> taken = new ArrayList<>();

  Lanes(double gap) {
    this.gap = gap;
  }

  /** Takes the first row that is free between two places. */
  int take(double from, double to) {
    int lane = 0;
    while (!isFree(lane, from, to)) {
      lane++;
    }
    taken.add(new Taken(lane, from, to));
    return lane;
  }

  private boolean isFree(int lane, double from, double to) {
    return taken.stream()
        .noneMatch(
            other -> other.lane() == lane && other.from() < to + gap && other.to() > from - gap);
  }

  int count() {
    return taken.stream().mapToInt(Taken::lane).max().orElse(-1) + 1;
  }
}
