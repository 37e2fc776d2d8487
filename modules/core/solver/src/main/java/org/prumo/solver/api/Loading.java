package org.prumo.solver.api;

import java.util.List;

/** Loads that act together, under a name that messages use. */
public record Loading(String name, List<FrameLoad> loads) {
  public Loading {
    loads = List.copyOf(loads);
  }
}
