package org.prumo.design.actions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prumo.analysis.api.Patch;

/**
 * Sorts a case's spans into a bounded number of parts, each of which is solved once and may be on
 * or off. While there are few spans each has its own part, and the envelope is that of every
 * pattern.
 *
 * <p>Beyond that, a span shares its part with those two, four and six storeys straight above it.
 * Every pattern of a floor can still be made, and it repeats up the building as the worst one does,
 * like a chequerboard. Only on a very large floor do spans share a part in plan, each with those
 * farthest from it.
 */
final class Patterns {
  static final int MOST_PARTS = 128;

  /** Spans whose middles are nearer than this in plan stand above one another. */
  private static final double SAME_PLACE = 0.05;

  private Patterns() {}

  static List<List<Patch>> parts(List<Patch> patches, int most) {
    if (patches.size() <= most) {
      return patches.stream().map(List::of).toList();
    }
    List<List<Patch>> parts = new ArrayList<>();
    for (List<Patch> stack : alternateStoreys(patches)) {
      if (parts.size() < most) {
        parts.add(stack);
      } else {
        parts.stream()
            .max(Comparator.comparingDouble(part -> gapInPlan(part, stack.get(0))))
            .orElseThrow()
            .addAll(stack);
      }
    }
    return parts;
  }

  private static List<List<Patch>> alternateStoreys(List<Patch> patches) {
    Map<List<Long>, List<Patch>> byPlace = new LinkedHashMap<>();
    for (Patch patch : patches) {
      byPlace
          .computeIfAbsent(
              List.of(
                  Math.round(patch.centre().x() / SAME_PLACE),
                  Math.round(patch.centre().y() / SAME_PLACE)),
              key -> new ArrayList<>())
          .add(patch);
    }
    List<List<Patch>> stacks = new ArrayList<>();
    for (List<Patch> above : byPlace.values()) {
      above.sort(Comparator.comparingDouble(patch -> patch.centre().z()));
      int first = stacks.size();
      for (int storey = 0; storey < above.size(); storey++) {
        if (storey < 2) {
          stacks.add(new ArrayList<>());
        }
        stacks.get(first + storey % 2).add(above.get(storey));
      }
    }
    return stacks;
  }

  private static double gapInPlan(List<Patch> part, Patch patch) {
    return part.stream()
        .map(other -> other.centre().minus(patch.centre()))
        .mapToDouble(apart -> apart.x() * apart.x() + apart.y() * apart.y())
        .min()
        .orElseThrow();
  }
}
