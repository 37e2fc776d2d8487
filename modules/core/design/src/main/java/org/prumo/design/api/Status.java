package org.prumo.design.api;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/** The verdict on a check, an element or a building. What was not checked is never a pass. */
public enum Status {
  PASS,
  UNCHECKED,
  FAIL;

  /** Its name in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The worst of several verdicts; unchecked if there are none. */
  public static Status worst(Stream<Status> verdicts) {
    return verdicts.max(Comparator.naturalOrder()).orElse(UNCHECKED);
  }
}
