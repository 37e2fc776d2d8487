package org.prumo.model.api;

import java.util.Locale;

/** The nature of a load case, which decides its factors. */
public enum Action {
  PERMANENT,
  IMPOSED,
  WIND,
  SNOW,
  TEMPERATURE,
  SEISMIC,
  PRESTRESS,
  ACCIDENTAL;

  /** Its name in the file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it comes and goes in normal use. */
  public boolean isVariable() {
    return this == IMPOSED || this == WIND || this == SNOW || this == TEMPERATURE;
  }
}
