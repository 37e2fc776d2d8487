package org.prumo.concrete.api;

import org.prumo.model.api.Unit;

/**
 * What creep and shrinkage depend on, besides the concrete and its size.
 *
 * @param humidity the relative humidity of the air, from 0 to 1
 * @param loadedAt the concrete's age when it is first loaded, in seconds like every time
 */
public record Ageing(double humidity, double loadedAt) {
  /** Indoors, loaded at 28 days. */
  public static final Ageing INDOORS = new Ageing(0.5, Unit.DAY.of(28));
}
