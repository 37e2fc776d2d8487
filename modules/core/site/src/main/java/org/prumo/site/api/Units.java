package org.prumo.site.api;

import org.prumo.model.api.Unit;

/** The units of wind and earthquake. */
public final class Units {
  public static final Unit SPEED = Unit.named("m/s");
  public static final Unit HERTZ = Unit.named("Hz");

  /** Standard gravity. */
  public static final double GRAVITY = 9.80665;

  private Units() {}
}
