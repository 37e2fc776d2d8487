package org.prumo.design.actions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.prumo.design.api.CombinationRule;
import org.prumo.design.api.LimitState;
import org.prumo.model.api.Model;

/**
 * A combination rule in terms of parts. Each term is a case, or the cases of an exclusive group.
 */
record Family(String name, LimitState state, List<List<Option>> terms) {
  /** A case's parts, each of which takes one of two factors. */
  @SuppressWarnings(
      "ArrayRecordComponent") // private to this package, and read in the innermost loop
  record Option(int[] parts, double unfavourable, double favourable) {
    private double factor(double effect) {
      return unfavourable * effect >= favourable * effect ? unfavourable : favourable;
    }

    private double worst(double[] effects) {
      double sum = 0;
      for (int part : parts) {
        sum += factor(effects[part]) * effects[part];
      }
      return sum;
    }
  }

  static Family of(CombinationRule rule, Model model, Parts parts) {
    Map<List<String>, List<Option>> terms = new LinkedHashMap<>();
    rule.factors()
        .forEach(
            (id, factors) -> {
              List<String> term =
                  Objects.requireNonNull(model.cases().get(id))
                      .group()
                      .map(group -> List.of("group", group))
                      .orElse(List.of("case", id));
              terms
                  .computeIfAbsent(term, key -> new ArrayList<>())
                  .add(new Option(parts.of(id), factors.unfavourable(), factors.favourable()));
            });
    return new Family(rule.name(), rule.state(), List.copyOf(terms.values()));
  }

  /** The greatest sum that the family allows, given each part's effect. */
  double greatest(double[] effects) {
    double sum = 0;
    for (List<Option> term : terms) {
      sum += worstOf(term, effects).worst(effects);
    }
    return sum;
  }

  /** The factor on each part that gives that sum. */
  double[] factors(double[] effects) {
    double[] factors = new double[effects.length];
    for (List<Option> term : terms) {
      Option option = worstOf(term, effects);
      for (int part : option.parts()) {
        factors[part] = option.factor(effects[part]);
      }
    }
    return factors;
  }

  private static Option worstOf(List<Option> term, double[] effects) {
    Option worst = term.get(0);
    for (int i = 1; i < term.size(); i++) {
      if (term.get(i).worst(effects) > worst.worst(effects)) {
        worst = term.get(i);
      }
    }
    return worst;
  }

  /** How many combinations {@link #expand} gives at most. */
  double count() {
    return terms.stream()
        .mapToDouble(
            term ->
                term.stream()
                    .mapToDouble(
                        option ->
                            option.unfavourable() == option.favourable()
                                ? 1
                                : Math.pow(2, option.parts().length))
                    .sum())
        .reduce(1, (a, b) -> a * b);
  }

  /** The factors of every combination, or only of those with nothing at its favourable factor. */
  List<double[]> expand(int partCount, boolean unfavourableOnly) {
    List<double[]> all = List.of(new double[partCount]);
    for (List<Option> term : terms) {
      List<double[]> before = all;
      all =
          term.stream()
              .flatMap(option -> expand(before, option, unfavourableOnly).stream())
              .toList();
    }
    return all;
  }

  private static List<double[]> expand(
      List<double[]> before, Option option, boolean unfavourableOnly) {
    double[] choices =
        DoubleStream.of(option.unfavourable(), option.favourable())
            .distinct()
            .limit(unfavourableOnly ? 1 : 2)
            .toArray();
    List<double[]> all = before;
    for (int part : option.parts()) {
      List<double[]> next = new ArrayList<>();
      for (double[] factors : all) {
        for (double choice : choices) {
          double[] chosen = factors.clone();
          chosen[part] = choice;
          next.add(chosen);
        }
      }
      all = next;
    }
    return all;
  }
}
