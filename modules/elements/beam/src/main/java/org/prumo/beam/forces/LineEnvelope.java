package org.prumo.beam.forces;

import java.util.List;
import org.prumo.analysis.api.Station;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;

/** A whole line's extreme forces in one limit state. */
public interface LineEnvelope {
  /** In order, with both sides of every jump, and the peaks of the moment. */
  List<Station> stations();

  /** The loading in which a weighted sum of the forces is greatest. */
  Acting greatest(Forces weights, Station station);

  /** The loading in which a force times a sign is greatest. */
  default Acting greatest(Force force, int sign, Station station) {
    return greatest(Forces.unit(force).times(sign), station);
  }
}
