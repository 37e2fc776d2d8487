package org.prumo.solver.api;

/** The work would not fit in the heap. The message names the setting to change. */
public final class TooLargeException extends RuntimeException {
  public TooLargeException(String message) {
    super(message);
  }
}
