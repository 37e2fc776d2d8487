package org.prumo.solver.api;

import java.util.Objects;
import org.openide.util.Lookup;
import org.prumo.model.api.Progress;

/** The shared solver service. */
public interface Solver {
  /** The installed solver. */
  static Solver getDefault() {
    return Objects.requireNonNull(
        Lookup.getDefault().lookup(Solver.class), "No solver is installed");
  }

  /**
   * Assembles and factorises a frame. A joint that merely spins, with no moment on it, is held.
   *
   * @throws UnstableException if the frame is a mechanism
   * @throws TooLargeException if it would not fit in the heap
   */
  Structure prepare(Frame frame, Progress progress);
}
