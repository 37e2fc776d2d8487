package org.prumo.design.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Quantity;

/**
 * A family of combinations. At each section, every case takes whichever of its two factors does
 * more harm: a patterned case span by span, any other as a whole. Of an exclusive group only one
 * acts.
 *
 * @param name short, such as "6.10, Q leading"
 * @param factors by case id; a case that is not here does not act
 */
public record CombinationRule(
    String name, LimitState state, Clause clause, Map<String, Factors> factors) {
  /** A case's factor where it does harm, and where it helps. */
  public record Factors(double unfavourable, double favourable) {
    public static final Factors ABSENT = new Factors(0, 0);

    /** For a load that may also be absent. */
    public static Factors upTo(double factor) {
      return new Factors(factor, 0);
    }

    public static Factors exactly(double factor) {
      return new Factors(factor, factor);
    }
  }

  /** The rule that gives each case the factors of a function. */
  public static CombinationRule of(
      String name,
      LimitState state,
      Clause clause,
      List<LoadCase> cases,
      Function<LoadCase, Factors> factors) {
    Map<String, Factors> acting = new LinkedHashMap<>();
    cases.forEach(loadCase -> acting.put(loadCase.id(), factors.apply(loadCase)));
    acting.values().removeIf(Factors.ABSENT::equals);
    return new CombinationRule(name, state, clause, Collections.unmodifiableMap(acting));
  }

  /**
   * The variable actions, each of which leads in turn. Cases of one action and category are one
   * action.
   */
  public static List<List<LoadCase>> variableActions(List<LoadCase> cases) {
    Map<List<Object>, List<LoadCase>> actions = new LinkedHashMap<>();
    for (LoadCase loadCase : cases) {
      if (loadCase.action().isVariable()) {
        actions
            .computeIfAbsent(
                List.of(loadCase.action(), loadCase.category()), key -> new ArrayList<>())
            .add(loadCase);
      }
    }
    return List.copyOf(actions.values());
  }

  /** Its factors as a reader would write them, such as "1.35|1 G + 1.5|0 Q". */
  public String formula() {
    return factors.entrySet().stream()
        .map(
            term ->
                Stream.of(term.getValue().unfavourable(), term.getValue().favourable())
                        .map(Quantity::figures)
                        .distinct()
                        .collect(Collectors.joining("|"))
                    + " "
                    + term.getKey())
        .collect(Collectors.joining(" + "));
  }
}
