package org.prumo.model.api;

import java.util.concurrent.CancellationException;

/** Hears how long work is going, and stops it by throwing {@link CancellationException}. */
@FunctionalInterface
public interface Progress {
  Progress NONE = doing -> {};

  /** Called often, from any thread, with a few words on what is being done. */
  void report(String doing);
}
