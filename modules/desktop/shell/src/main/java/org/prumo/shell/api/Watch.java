package org.prumo.shell.api;

import java.util.List;

/** Remembers what a view was last made from, so that it is made again only when that changes. */
public final class Watch {
  private List<Object> last = List.of();

  /** Whether these differ from the values of the last call. */
  public boolean changed(Object... values) {
    List<Object> now = List.of(values);
    boolean differs = !now.equals(last);
    last = now;
    return differs;
  }
}
