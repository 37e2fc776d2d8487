package org.prumo.design.api;

import org.prumo.solver.api.Response;

/**
 * Some quantities that are linear in a response, such as a slab's moments at a point, a reaction or
 * a drift, under all the combinations and patterns of one limit state.
 */
public interface Readings {
  /** Reads the quantities from one response. */
  @FunctionalInterface
  interface Probe {
    double[] read(Response response);
  }

  /** The situation in which a weighted sum of the quantities is greatest. */
  Situation governing(double... weights);

  /** That greatest sum. It is quicker than finding the situation. */
  double greatest(double... weights);

  /** The quantities that act together in a situation of this limit state. */
  double[] in(Situation situation);
}
