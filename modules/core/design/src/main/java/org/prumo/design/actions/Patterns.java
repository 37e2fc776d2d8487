package org.prumo.design.actions;

import java.util.ArrayList;
import java.util.List;
import org.prumo.analysis.api.Patch;
import org.prumo.model.api.Vector;

/**
 * Sorts a case's spans into a bounded number of parts, each of which is solved once and may be on
 * or off. Up to {@link #MOST_PARTS} spans each have their own, and the envelope is that of every
 * pattern. Beyond that, spans share a part only with spans so far away that they hardly affect one
 * another.
 */
final class Patterns {
  static final int MOST_PARTS = 64;

  /** A load's effect dies away over one storey about as it does over one span, which is longer. */
  private static final double HEIGHT_WEIGHT = 2;

  private Patterns() {}

  static List<List<Patch>> parts(List<Patch> patches, int most) {
    List<List<Patch>> parts = new ArrayList<>();
    for (Patch patch : patches) {
      if (parts.size() < most) {
        parts.add(new ArrayList<>(List.of(patch)));
      } else {
        farthest(parts, patch).add(patch);
      }
    }
    return parts;
  }

  private static List<Patch> farthest(List<List<Patch>> parts, Patch patch) {
    List<Patch> best = parts.get(0);
    double bestGap = -1;
    for (List<Patch> part : parts) {
      double gap = Double.POSITIVE_INFINITY;
      for (int i = part.size() - 1; i >= 0 && gap > bestGap; i--) {
        Vector apart = part.get(i).centre().minus(patch.centre());
        gap = Math.min(gap, new Vector(apart.x(), apart.y(), HEIGHT_WEIGHT * apart.z()).length());
      }
      if (gap > bestGap) {
        best = part;
        bestGap = gap;
      }
    }
    return best;
  }
}
