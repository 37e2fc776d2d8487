package org.prumo.beam.model;

import java.util.List;
import java.util.Locale;

/** Where longitudinal bars lie. The top is the section's +z face. */
public enum Face {
  BOTTOM,
  TOP,
  /** Both sides of the web. */
  SIDE;

  /** The faces whose bars resist bending. */
  public static final List<Face> CHORDS = List.of(BOTTOM, TOP);

  /** Its word in the file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The sign of the moment that stretches it. */
  public int sign() {
    return this == TOP ? -1 : 1;
  }

  public Face opposite() {
    return this == TOP ? BOTTOM : TOP;
  }
}
