package org.prumo.model.api;

/** What an element does in a building. Codes go by it where a rule tells beams from columns. */
public enum Role {
  BEAM,
  COLUMN,
  WALL,
  SLAB,
  FOUNDATION,
  OTHER
}
