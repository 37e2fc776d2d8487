package org.prumo.design.actions;

import java.util.List;
import org.prumo.design.api.LimitState;
import org.prumo.solver.api.Response;

/** The effects of a structure whose responses are added: one response for each part and mode. */
record Superposed(Parts parts, List<Response> responses, List<Family> families) implements Effects {
  @Override
  public Sum greatest(LimitState state, double[] effects) {
    double[] bounds = parts.bounds(effects);
    return governing(state, bounds).governing(effects, bounds);
  }

  @Override
  public double greatestValue(LimitState state, double[] effects) {
    double[] bounds = parts.bounds(effects);
    return governing(state, bounds).greatest(bounds);
  }

  private Family governing(LimitState state, double[] bounds) {
    Family governing = null;
    double greatest = Double.NEGATIVE_INFINITY;
    for (Family family : families) {
      if (family.state() == state) {
        double value = family.greatest(bounds);
        if (governing == null || value > greatest) {
          governing = family;
          greatest = value;
        }
      }
    }
    if (governing == null) {
      throw new IllegalStateException("The code has no combination for " + state);
    }
    return governing;
  }

  @Override
  public List<Sum> fullyLoaded(LimitState state) {
    return families.stream()
        .filter(family -> family.state() == state)
        .flatMap(family -> family.fullyLoaded(responses.size()).stream())
        .toList();
  }
}
