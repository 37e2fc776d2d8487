package org.prumo.solver.api;

import java.util.List;
import org.prumo.model.api.Six;

/** The structure cannot stand: it is a mechanism, it buckles, or no equilibrium was found. */
public final class UnstableException extends RuntimeException {
  private final transient List<Six> motion;

  /**
   * The motion has an item for each joint, with one as its largest translation, or is empty when
   * unknown.
   */
  public UnstableException(String message, List<Six> motion) {
    super(message);
    this.motion = List.copyOf(motion);
  }

  /** How each joint moves as the structure gives way; empty when unknown. */
  public List<Six> motion() {
    return motion;
  }
}
