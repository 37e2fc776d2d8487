package org.prumo.slab.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.prumo.design.api.Check;
import org.prumo.design.api.Status;
import org.prumo.slab.model.Course;

/** The worst check of each name, and the steel that would help those that fail. */
public final class Findings {
  /** The area that a course should have in each cell. */
  public record Remedy(Course course, IntToDoubleFunction area) {}

  private record Found(Check check, Supplier<String> situation) {}

  private final Map<String, Found> worst = new LinkedHashMap<>();
  private final List<Remedy> remedies = new ArrayList<>();
  private final Set<String> assumptions = new LinkedHashSet<>();

  /**
   * Keeps a check if it is the worst of its name so far. Its loads are named only if it stays so.
   */
  Check add(Check check, Supplier<String> situation) {
    worst.merge(
        check.name(),
        new Found(check, situation),
        (known, other) -> rank(other.check()) > rank(known.check()) ? other : known);
    return check;
  }

  Check add(Check check) {
    return add(check, check::combination);
  }

  private static double rank(Check check) {
    return check.status() == Status.UNCHECKED ? 1 + 1e-9 : check.utilisation();
  }

  void remedy(Check check, Course course, IntToDoubleFunction area) {
    if (check.status() == Status.FAIL) {
      remedies.add(new Remedy(course, area));
    }
  }

  void assume(String sentence) {
    assumptions.add(sentence);
  }

  public List<Check> checks() {
    return worst.values().stream()
        .map(found -> found.check().under(found.situation().get()))
        .toList();
  }

  public long failures() {
    return worst.values().stream().filter(found -> found.check().status() == Status.FAIL).count();
  }

  public List<Remedy> remedies() {
    return remedies;
  }

  public List<String> assumptions() {
    return List.copyOf(assumptions);
  }
}
