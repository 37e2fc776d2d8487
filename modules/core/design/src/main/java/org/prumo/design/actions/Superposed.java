package org.prumo.design.actions;

import java.util.List;
import org.prumo.design.api.LimitState;
import org.prumo.solver.api.Response;

/** The effects of a structure whose responses superpose: one response for each part. */
record Superposed(Parts parts, List<Response> responses, List<Family> families) implements Effects {
  @Override
  public Sum greatest(LimitState state, double[] effects) {
    Family governing = null;
    double greatest = Double.NEGATIVE_INFINITY;
    for (Family family : families) {
      if (family.state() == state) {
        double value = family.greatest(effects);
        if (governing == null || value > greatest) {
          governing = family;
          greatest = value;
        }
      }
    }
    if (governing == null) {
      throw new IllegalStateException("The code has no combination for " + state);
    }
    return sum(governing, governing.factors(effects));
  }

  @Override
  public double greatestValue(LimitState state, double[] effects) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (Family family : families) {
      if (family.state() == state) {
        greatest = Math.max(greatest, family.greatest(effects));
      }
    }
    if (greatest == Double.NEGATIVE_INFINITY) {
      throw new IllegalStateException("The code has no combination for " + state);
    }
    return greatest;
  }

  @Override
  public List<Sum> fullyLoaded(LimitState state) {
    return families.stream()
        .filter(family -> family.state() == state)
        .flatMap(
            family ->
                family.expand(responses.size(), true).stream().map(factors -> sum(family, factors)))
        .toList();
  }

  private Sum sum(Family family, double[] factors) {
    return new Sum(factors, near -> family.name() + ": " + parts.describe(factors, near));
  }
}
