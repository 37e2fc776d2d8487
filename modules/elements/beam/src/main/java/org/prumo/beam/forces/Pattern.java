package org.prumo.beam.forces;

import org.prumo.analysis.api.Station;
import org.prumo.solver.api.Forces;

/** One definite loading of a line. */
public interface Pattern {
  /** Its combination and its loaded spans. */
  String name();

  /** Its forces, in the line's axes. */
  Forces at(Station station);

  /** The same loading, named with a rule that was applied to it. */
  default Pattern with(String rule) {
    Pattern plain = this;
    return new Pattern() {
      @Override
      public String name() {
        return plain.name() + "; " + rule;
      }

      @Override
      public Forces at(Station station) {
        return plain.at(station);
      }
    };
  }
}
