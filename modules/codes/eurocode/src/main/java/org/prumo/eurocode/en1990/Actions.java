package org.prumo.eurocode.en1990;

import static org.prumo.model.api.Unit.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.design.api.Clause;
import org.prumo.design.api.CombinationRule;
import org.prumo.design.api.LimitState;
import org.prumo.design.spi.CombinationRules;
import org.prumo.model.api.Action;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Category;
import org.prumo.model.api.Fields;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Words;

/** Combinations of actions for buildings, annex A1, with (6.10) at the ultimate state. */
public final class Actions implements CombinationRules {
  private static final Attribute<Double> GAMMA_G =
      factor("gammaG", "1.35", "Permanent actions that do harm.");
  private static final Attribute<Double> GAMMA_G_INF =
      factor("gammaGInf", "1", "Permanent actions that help.");
  private static final Attribute<Double> GAMMA_Q = factor("gammaQ", "1.5", "Variable actions.");
  private static final Attribute<Double> GAMMA_P = factor("gammaP", "1", "Prestress.");

  /** Table A1.1: ψ0, ψ1 and ψ2 for each category or action. */
  private static final Map<String, List<Attribute<Double>>> PSI =
      table(
          "A 0.7 0.5 0.3",
          "B 0.7 0.5 0.3",
          "C 0.7 0.7 0.6",
          "D 0.7 0.7 0.6",
          "E 1 0.9 0.8",
          "F 0.7 0.7 0.6",
          "G 0.7 0.5 0.3",
          "H 0 0 0",
          "Snow 0.5 0.2 0",
          "Wind 0.6 0.2 0",
          "Temperature 0.6 0.5 0");

  public static final List<Attribute<Double>> PARAMETERS =
      Stream.concat(
              Stream.of(GAMMA_G, GAMMA_G_INF, GAMMA_Q, GAMMA_P),
              PSI.values().stream().flatMap(List::stream))
          .toList();

  private final Fields values;
  private final List<String> caveats;

  /** The caveats are printed with every design. */
  public Actions(Fields values, List<String> caveats) {
    this.values = values;
    this.caveats = caveats;
  }

  private static Attribute<Double> factor(String name, String value, String what) {
    return Attribute.between(name, NONE, 0.5, 3, "Partial factor. " + what).orElse(value);
  }

  private static Map<String, List<Attribute<Double>>> table(String... rows) {
    Map<String, List<Attribute<Double>>> table = new LinkedHashMap<>();
    for (String row : rows) {
      List<String> cells = Words.split(row);
      String name = cells.get(0);
      String what = name.length() == 1 ? "category " + name : name.toLowerCase(Locale.ROOT);
      table.put(
          name,
          IntStream.range(0, 3)
              .mapToObj(
                  i ->
                      Attribute.between(
                              "psi" + i + name, NONE, 0, 1, "ψ" + i + " for " + what + ".")
                          .orElse(cells.get(i + 1)))
              .toList());
    }
    return table;
  }

  private double psi(LoadCase loadCase, int index) {
    Stream<String> rows =
        switch (loadCase.action()) {
          case SNOW -> Stream.of("Snow");
          case WIND -> Stream.of("Wind");
          case TEMPERATURE -> Stream.of("Temperature");
          default ->
              loadCase
                  .category()
                  .map(Stream::of)
                  .orElse(Stream.of(Category.values()))
                  .map(Enum::name);
        };
    return rows.mapToDouble(row -> values.get(Objects.requireNonNull(PSI.get(row)).get(index)))
        .max()
        .orElseThrow();
  }

  /** One expression of the standard, as the factors on each kind of case. */
  private record Expression(
      String number,
      LimitState state,
      boolean factored,
      ToDoubleFunction<LoadCase> leading,
      ToDoubleFunction<LoadCase> accompanying) {}

  @Override
  public Combinations combine(List<LoadCase> cases) {
    double gammaQ = values.get(GAMMA_Q);
    List<CombinationRule> rules = new ArrayList<>();
    Stream.of(
            new Expression("6.10", LimitState.ULTIMATE, true, q -> gammaQ, q -> gammaQ * psi(q, 0)),
            new Expression("6.14b", LimitState.CHARACTERISTIC, false, q -> 1, q -> psi(q, 0)),
            new Expression("6.15b", LimitState.FREQUENT, false, q -> psi(q, 1), q -> psi(q, 2)))
        .forEach(expression -> rules.addAll(eachLeading(expression, cases, Optional.empty())));
    Expression lasting =
        new Expression("6.16b", LimitState.QUASI_PERMANENT, false, q -> psi(q, 2), q -> psi(q, 2));
    rules.add(rule(lasting, cases, List.of(), Optional.empty()));
    Expression accident =
        new Expression("6.11b", LimitState.ULTIMATE, false, q -> psi(q, 1), q -> psi(q, 2));
    List<String> assumptions = new ArrayList<>(caveats);
    List<String> unchecked = new ArrayList<>();
    for (LoadCase loadCase : cases) {
      if (loadCase.action() == Action.ACCIDENTAL) {
        rules.addAll(eachLeading(accident, cases, Optional.of(loadCase)));
        assumptions.add("Accidental combinations keep the materials' usual partial factors.");
      } else if (loadCase.action() == Action.SEISMIC) {
        unchecked.add("Case " + loadCase.id() + " is seismic, and needs the site module.");
      } else if (loadCase.action() == Action.SNOW) {
        assumptions.add("Snow has the ψ of a site below 1000 m, outside the Nordic countries.");
      } else if (loadCase.action() == Action.IMPOSED && loadCase.category().isEmpty()) {
        assumptions.add(
            "Case "
                + loadCase.id()
                + " has no category, so it takes the most onerous ψ of EN 1990.");
      }
    }
    return new Combinations(rules, assumptions.stream().distinct().toList(), unchecked);
  }

  private List<CombinationRule> eachLeading(
      Expression expression, List<LoadCase> cases, Optional<LoadCase> accident) {
    List<List<LoadCase>> actions = CombinationRule.variableActions(cases);
    return (actions.isEmpty() ? List.of(List.<LoadCase>of()) : actions)
        .stream().map(leading -> rule(expression, cases, leading, accident)).toList();
  }

  private CombinationRule rule(
      Expression expression,
      List<LoadCase> cases,
      List<LoadCase> leading,
      Optional<LoadCase> accident) {
    List<String> leaders = leading.stream().map(LoadCase::id).toList();
    String name =
        expression.number()
            + accident.map(loadCase -> " with " + loadCase.id()).orElse("")
            + (leaders.isEmpty() ? "" : ", " + String.join(" and ", leaders) + " leading");
    return CombinationRule.of(
        name,
        expression.state(),
        new Clause("EN 1990", "(" + expression.number() + ")"),
        cases,
        loadCase ->
            switch (loadCase.action()) {
              case PERMANENT ->
                  expression.factored()
                      ? new CombinationRule.Factors(values.get(GAMMA_G), values.get(GAMMA_G_INF))
                      : CombinationRule.Factors.exactly(1);
              case PRESTRESS ->
                  CombinationRule.Factors.exactly(expression.factored() ? values.get(GAMMA_P) : 1);
              case ACCIDENTAL ->
                  CombinationRule.Factors.exactly(accident.equals(Optional.of(loadCase)) ? 1 : 0);
              case SEISMIC -> CombinationRule.Factors.ABSENT;
              case IMPOSED, WIND, SNOW, TEMPERATURE ->
                  CombinationRule.Factors.upTo(
                      (leaders.contains(loadCase.id())
                              ? expression.leading()
                              : expression.accompanying())
                          .applyAsDouble(loadCase));
            });
  }
}
