package org.prumo.design.api;

import org.prumo.analysis.api.Station;
import org.prumo.model.api.Member;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Forces;

/**
 * One definite combination and pattern of the loads. Situations with the same factors are equal.
 */
public interface Situation {
  /**
   * The rule, the factors and the loaded spans, such as "6.10, Q leading: 1.35 G + 1.5 Q on V1:1".
   */
  String name();

  /** The forces anywhere on any member in this situation. */
  Forces forces(Member member, Station station);

  /**
   * The elastic displacement, in global axes. In a service state it is that of uncracked sections.
   */
  Vector displacement(Member member, double at);
}
