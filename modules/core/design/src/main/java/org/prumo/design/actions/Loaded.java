package org.prumo.design.actions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.prumo.analysis.api.Mesh;
import org.prumo.design.api.CombinationRule;
import org.prumo.model.api.Action;
import org.prumo.model.api.InputException;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Solver;
import org.prumo.solver.api.Structure;

/**
 * A frame and its static cases, factorised once for all the codes that give it the same stiffness.
 */
public final class Loaded {
  /** The most combinations that are solved one by one, and the most of them times the bars. */
  private static final int MOST_SOLUTIONS = 2000;

  private static final int MOST_WORK = 200_000;

  private final Mesh mesh;
  private final List<LoadCase> cases;
  private final Progress progress;
  private final Structure structure;
  private final Parts parts;
  private @Nullable List<Response> firstOrder;

  public Loaded(Mesh mesh, Progress progress) {
    this(mesh, progress, Patterns.MOST_PARTS);
  }

  Loaded(Mesh mesh, Progress progress, int mostParts) {
    this.mesh = mesh;
    this.cases =
        mesh.model().cases().values().stream()
            .filter(loadCase -> loadCase.spectra().isEmpty())
            .toList();
    this.progress = progress;
    this.structure = Solver.getDefault().prepare(mesh.frame(), progress);
    this.parts = new Parts(mesh, cases, mostParts);
  }

  public Mesh mesh() {
    return mesh;
  }

  /** The cases that have static loads. */
  public List<LoadCase> cases() {
    return cases;
  }

  public Combined combine(List<CombinationRule> rules) {
    List<Family> families = families(rules, parts);
    boolean secondOrder = mesh.model().analysis().secondOrder();
    List<String> assumptions = new ArrayList<>();
    if (parts.areShared()) {
      assumptions.add(
          "With more than "
              + Patterns.MOST_PARTS
              + " loaded spans in a case, its patterns repeat on every second storey, and far apart on a large floor.");
    }
    if (!secondOrder && !mesh.isOneWay()) {
      assumptions.add(
          "The analysis is linear and of first order. The sway stability of the whole is not checked.");
      return combined(new Superposed(parts, firstOrder(), families), assumptions, List.of());
    }
    double count = count(families);
    if (count <= MOST_SOLUTIONS
        && (mesh.isOneWay() || count * mesh.frame().bars().size() <= MOST_WORK)) {
      assumptions.add(
          "Each combination and pattern is solved on its own, "
              + (secondOrder ? "to second order, without imperfections." : "to first order."));
      return combined(enumerate(parts, families), assumptions, List.of());
    }
    if (!mesh.isOneWay()) {
      assumptions.add(
          "Second order is taken without imperfections, from one geometric stiffness: that of the gravity loads at their greatest factors.");
      return combined(
          new Superposed(parts, structure.softenedBy(gravity(rules)).linear(loadings()), families),
          assumptions,
          List.of());
    }
    return withoutPatterns(rules);
  }

  private Combined withoutPatterns(List<CombinationRule> rules) {
    Parts whole = new Parts(mesh, cases, 1);
    List<Family> families = families(rules, whole);
    if (count(families) > MOST_SOLUTIONS) {
      throw new InputException(
          "with one-way bars or supports each combination is solved on its own, and these cases make more than "
              + MOST_SOLUTIONS
              + ". Merge cases, or put those that never act together in a group.");
    }
    return combined(
        enumerate(whole, families),
        List.of(),
        List.of(
            "Imposed load was not patterned: with one-way bars or supports each pattern is solved on its own, and there are too many. If patterns do not matter, give the case pattern=\"false\"."));
  }

  private Combined combined(Effects effects, List<String> assumptions, List<String> doubts) {
    Solved solved = new Solved(mesh, effects);
    return new Combined(solved, solved, assumptions, doubts);
  }

  private List<Family> families(List<CombinationRule> rules, Parts cut) {
    return rules.stream().map(rule -> Family.of(rule, mesh.model(), cut)).toList();
  }

  private static double count(List<Family> families) {
    return families.stream().mapToDouble(Family::count).sum();
  }

  private Effects enumerate(Parts cut, List<Family> families) {
    return new Enumerated(
        cut,
        families,
        loading -> {
          progress.report("Solving " + loading.name());
          return structure.nonlinear(loading, mesh.model().analysis().secondOrder());
        });
  }

  private List<Loading> loadings() {
    return parts.all().stream().map(Parts.Part::loading).toList();
  }

  private List<Response> firstOrder() {
    if (firstOrder == null) {
      firstOrder = structure.linear(loadings());
    }
    return firstOrder;
  }

  private Loading gravity(List<CombinationRule> rules) {
    Map<String, Double> factors = new LinkedHashMap<>();
    for (LoadCase loadCase : cases) {
      if (loadCase.action() == Action.PERMANENT
          || loadCase.action() == Action.IMPOSED
          || loadCase.action() == Action.SNOW) {
        factors.put(
            loadCase.id(),
            rules.stream()
                .mapToDouble(
                    rule ->
                        rule.factors()
                            .getOrDefault(loadCase.id(), CombinationRule.Factors.ABSENT)
                            .unfavourable())
                .max()
                .orElse(0));
      }
    }
    return mesh.loading("the factored gravity loads", factors);
  }
}
