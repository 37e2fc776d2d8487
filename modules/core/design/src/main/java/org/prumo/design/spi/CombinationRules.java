package org.prumo.design.spi;

import java.util.List;
import org.prumo.design.api.CombinationRule;
import org.prumo.model.api.LoadCase;

/** A code's way of combining loads. */
public interface CombinationRules {
  /**
   * The combinations for a model's cases.
   *
   * @param rules for the ultimate and the three service states. A case that is in no ultimate rule
   *     makes the design unchecked
   * @param unchecked why these combinations are not all that the code asks for; any makes the
   *     design unchecked
   */
  record Combinations(
      List<CombinationRule> rules, List<String> assumptions, List<String> unchecked) {}

  /** Combines cases, which all have static loads. */
  Combinations combine(List<LoadCase> cases);
}
