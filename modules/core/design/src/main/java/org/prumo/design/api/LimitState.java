package org.prumo.design.api;

import java.util.Locale;

/** The purposes for which loads are combined. */
public enum LimitState {
  ULTIMATE,
  /** The rare, or characteristic, service combinations. */
  CHARACTERISTIC,
  FREQUENT,
  QUASI_PERMANENT,
  /** The permanent cases alone, unfactored. Every code has this one. */
  PERMANENT;

  /** Its name in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
