package org.prumo.profiles.api;

import java.util.List;
import java.util.Locale;
import org.prumo.model.api.Attribute;

/** Where on a section the loads across a member act. */
public enum LoadHeight {
  TOP,
  CENTRE,
  BOTTOM;

  /** The key that names one. */
  public static Attribute<String> key(String help) {
    return Attribute.choice("loadHeight", List.of("top", "centre", "bottom"), help);
  }

  public static LoadHeight named(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** Its height above the shear centre, as a share of the depth. */
  public double share() {
    return this == TOP ? 0.5 : this == BOTTOM ? -0.5 : 0;
  }
}
