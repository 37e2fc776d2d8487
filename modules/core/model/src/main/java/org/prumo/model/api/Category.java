package org.prumo.model.api;

/**
 * What a floor is used for, under the Eurocode's letters. Each code maps them to its own classes.
 */
public enum Category {
  /** Dwellings. */
  A,
  /** Offices. */
  B,
  /** Places where people gather. */
  C,
  /** Shops. */
  D,
  /** Storage. */
  E,
  /** Garages for light vehicles. */
  F,
  /** Traffic of medium vehicles. */
  G,
  /** Roofs reached only for upkeep. */
  H
}
