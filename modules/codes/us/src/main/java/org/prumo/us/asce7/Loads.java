package org.prumo.us.asce7;

import static org.prumo.model.api.Unit.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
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

/**
 * Load combinations for strength design, 2.3, and for service, after the commentary to appendix C.
 */
public final class Loads implements CombinationRules {
  private static final Attribute<Double> DEAD_ALONE =
      factor("gammaDAlone", "1.4", "Dead load on its own.");
  private static final Attribute<Double> DEAD =
      factor("gammaD", "1.2", "Dead load with other loads.");
  private static final Attribute<Double> DEAD_HELPING =
      factor("gammaDInf", "0.9", "Dead load that helps.");
  private static final Attribute<Double> LEADING =
      factor("gammaL", "1.6", "Live, roof or snow load that leads.");
  private static final Attribute<Double> COMPANION =
      factor(
          "gammaLCompanion",
          "1",
          "Live load with roof load or wind; 0.5 is allowed for light floors.");
  private static final Attribute<Double> ROOF =
      factor("gammaRoofCompanion", "0.5", "Roof or snow load with others.");
  private static final Attribute<Double> WIND = factor("gammaW", "1", "Wind at strength level.");
  private static final Attribute<Double> HEAT = factor("gammaT", "1.2", "Temperature that leads.");
  private static final Attribute<Double> SERVICE_WIND =
      factor("serviceWind", "0.6", "The share of wind in service.");
  private static final Attribute<Double> SUSTAINED =
      factor("sustainedLive", "0.5", "The share of live load that lasts.");
  private static final Attribute<Double> STORED =
      factor("sustainedStorage", "1", "The share that lasts in category E, or with no category.");
  public static final List<Attribute<Double>> PARAMETERS =
      List.of(
          DEAD_ALONE,
          DEAD,
          DEAD_HELPING,
          LEADING,
          COMPANION,
          ROOF,
          WIND,
          HEAT,
          SERVICE_WIND,
          SUSTAINED,
          STORED);

  private final Fields values;

  /** The variable loads, by the standard's symbols. */
  private enum Symbol {
    L,
    LR,
    S,
    W,
    T
  }

  public Loads(Fields values) {
    this.values = values;
  }

  private static Attribute<Double> factor(String name, String value, String help) {
    return Attribute.between(name, NONE, 0, 3, help).orElse(value);
  }

  private static Optional<Symbol> symbol(LoadCase loadCase) {
    return switch (loadCase.action()) {
      case IMPOSED ->
          Optional.of(loadCase.category().equals(Optional.of(Category.H)) ? Symbol.LR : Symbol.L);
      case SNOW -> Optional.of(Symbol.S);
      case WIND -> Optional.of(Symbol.W);
      case TEMPERATURE -> Optional.of(Symbol.T);
      case PERMANENT, PRESTRESS, SEISMIC, ACCIDENTAL -> Optional.empty();
    };
  }

  @Override
  public Combinations combine(List<LoadCase> cases) {
    Set<Symbol> present =
        cases.stream().flatMap(loadCase -> symbol(loadCase).stream()).collect(Collectors.toSet());
    List<CombinationRule> rules = strength(cases, present);
    List<String> assumptions = new ArrayList<>();
    List<String> unchecked = new ArrayList<>();
    for (LoadCase loadCase : cases) {
      if (loadCase.action() == Action.ACCIDENTAL) {
        rules.add(
            ultimate(
                "With " + loadCase.id(),
                "2.5.2",
                cases,
                DEAD,
                Map.of(Symbol.L, 0.5, Symbol.S, 0.2),
                List.of(loadCase)));
      } else if (loadCase.action() == Action.SEISMIC) {
        unchecked.add("Case " + loadCase.id() + " is seismic, and needs the site module.");
      } else if (loadCase.action() == Action.IMPOSED && loadCase.category().isEmpty()) {
        assumptions.add(
            "Case "
                + loadCase.id()
                + " has no category, so it is floor live load that lasts as storage does.");
      }
    }
    rules.addAll(service(cases, present));
    return new Combinations(rules, assumptions, unchecked);
  }

  /** Dead load may always help, so combination 4 holds combination 5. */
  private List<CombinationRule> strength(List<LoadCase> cases, Set<Symbol> present) {
    double leading = values.get(LEADING);
    double live = values.get(COMPANION);
    double light = values.get(ROOF);
    double wind = values.get(WIND);
    List<Symbol> roofs = Stream.of(Symbol.LR, Symbol.S).filter(present::contains).toList();
    Map<String, Map<Symbol, Double>> all = new LinkedHashMap<>();
    for (Symbol roof : roofs.isEmpty() ? List.of(Symbol.S) : roofs) {
      String which = roofs.size() < 2 ? "" : roof == Symbol.S ? ", with snow" : ", with roof load";
      if (present.contains(Symbol.L)) {
        all.put("2" + which, Map.of(Symbol.L, leading, roof, light, Symbol.T, 1.0));
      }
      if (present.contains(roof)) {
        all.put("3" + which, Map.of(roof, leading, Symbol.L, live, Symbol.T, 1.0));
      }
      if (present.contains(roof) && present.contains(Symbol.W)) {
        all.put(
            "3" + which + ", with wind", Map.of(roof, leading, Symbol.W, wind / 2, Symbol.T, 1.0));
      }
      if (present.contains(Symbol.W)) {
        all.put(
            "4 and 5" + which, Map.of(Symbol.W, wind, Symbol.L, live, roof, light, Symbol.T, 1.0));
      }
    }
    List<CombinationRule> rules = new ArrayList<>();
    rules.add(ultimate("Combination 1", "2.3.1", cases, DEAD_ALONE, Map.of(), List.of()));
    all.forEach(
        (name, factors) ->
            rules.add(ultimate("Combination " + name, "2.3.1", cases, DEAD, factors, List.of())));
    if (present.contains(Symbol.T)) {
      rules.add(
          ultimate(
              "Temperature leading",
              "2.3.4",
              cases,
              DEAD,
              Map.of(Symbol.T, values.get(HEAT), Symbol.L, 0.5),
              List.of()));
    }
    return rules;
  }

  private CombinationRule ultimate(
      String name,
      String clause,
      List<LoadCase> cases,
      Attribute<Double> dead,
      Map<Symbol, Double> factors,
      List<LoadCase> accident) {
    return CombinationRule.of(
        name,
        LimitState.ULTIMATE,
        new Clause("ASCE 7-16", clause),
        cases,
        loadCase -> {
          if (loadCase.action() == Action.PERMANENT) {
            return new CombinationRule.Factors(values.get(dead), values.get(DEAD_HELPING));
          }
          if (loadCase.action() == Action.PRESTRESS || accident.contains(loadCase)) {
            return CombinationRule.Factors.exactly(1);
          }
          return CombinationRule.Factors.upTo(symbol(loadCase).map(factors::get).orElse(0.0));
        });
  }

  /** The standard has no frequent combination, so the lasting one stands for it. */
  private List<CombinationRule> service(List<LoadCase> cases, Set<Symbol> present) {
    List<CombinationRule> rules = new ArrayList<>();
    List<Symbol> leaders = Stream.of(Symbol.values()).filter(present::contains).toList();
    for (Symbol leader : leaders.isEmpty() ? List.of(Symbol.L) : leaders) {
      List<String> ids =
          cases.stream()
              .filter(loadCase -> symbol(loadCase).equals(Optional.of(leader)))
              .map(LoadCase::id)
              .toList();
      double whole = leader == Symbol.W ? values.get(SERVICE_WIND) : 1;
      rules.add(
          unfactored(
              "Service" + (ids.isEmpty() ? "" : ", " + String.join(" and ", ids) + " leading"),
              LimitState.CHARACTERISTIC,
              cases,
              loadCase -> ids.contains(loadCase.id()) ? whole : lasting(loadCase)));
    }
    rules.add(unfactored("Sustained, as frequent", LimitState.FREQUENT, cases, this::lasting));
    rules.add(unfactored("Sustained", LimitState.QUASI_PERMANENT, cases, this::lasting));
    return rules;
  }

  private double lasting(LoadCase loadCase) {
    if (!symbol(loadCase).equals(Optional.of(Symbol.L))) {
      return 0;
    }
    return values.get(loadCase.category().orElse(Category.E) == Category.E ? STORED : SUSTAINED);
  }

  private static CombinationRule unfactored(
      String name, LimitState state, List<LoadCase> cases, ToDoubleFunction<LoadCase> variable) {
    return CombinationRule.of(
        name,
        state,
        new Clause("ASCE 7-16", "appendix C"),
        cases,
        loadCase ->
            loadCase.action() == Action.PERMANENT || loadCase.action() == Action.PRESTRESS
                ? CombinationRule.Factors.exactly(1)
                : CombinationRule.Factors.upTo(variable.applyAsDouble(loadCase)));
  }
}
