package org.prumo.site.api;

/** What a building's columns are made of. */
public enum Framework {
  CONCRETE,
  STEEL,
  MIXED
}
