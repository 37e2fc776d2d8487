package org.prumo.design.api;

import java.util.List;
import org.prumo.analysis.api.Station;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;

/**
 * One member's extreme forces over all the combinations and patterns of one limit state. Any
 * station may be asked for.
 */
public interface Envelope {
  /**
   * Stations in order: both sides of every joint and load, sixteen or more to a span, and the peaks
   * of My.
   */
  List<Station> stations();

  /** The situation in which a weighted sum of the forces is greatest, such as My/z + N/2. */
  Extreme greatest(Forces weights, Station station);

  /** The true greatest of a weighted sum between two places, not only at the stations. */
  Extreme greatest(Forces weights, double from, double to);

  default Extreme max(Force force, Station station) {
    return greatest(Forces.unit(force), station);
  }

  default Extreme min(Force force, Station station) {
    return negated(greatest(Forces.unit(force).times(-1), station));
  }

  default Extreme max(Force force, double from, double to) {
    return greatest(Forces.unit(force), from, to);
  }

  default Extreme min(Force force, double from, double to) {
    return negated(greatest(Forces.unit(force).times(-1), from, to));
  }

  /** Whichever of the least and the greatest is larger in size. */
  default Extreme largest(Force force, Station station) {
    Extreme max = max(force, station);
    Extreme min = min(force, station);
    return max.value() >= -min.value() ? max : min;
  }

  private static Extreme negated(Extreme extreme) {
    return new Extreme(
        extreme.station(), 0.0 - extreme.value(), extreme.forces(), extreme.situation());
  }
}
