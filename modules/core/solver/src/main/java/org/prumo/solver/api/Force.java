package org.prumo.solver.api;

import java.util.List;
import org.prumo.model.api.Unit;

/**
 * The forces in a cross-section. N is positive in tension. My is positive when it stretches the −z
 * face (sagging) and Mz when it stretches the −y face; Vz = dMy/dx and Vy = dMz/dx. T is positive
 * when it turns the face that looks along +x about +x.
 */
public enum Force {
  N("N"),
  VY("Vy"),
  VZ("Vz"),
  T("T"),
  MY("My"),
  MZ("Mz");

  public static final List<Force> ALL = List.of(values());

  private final String key;

  Force(String key) {
    this.key = key;
  }

  /** Its name in JSON and tables. */
  public String key() {
    return key;
  }

  /** The unit in which it is shown. */
  public Unit unit() {
    return this == N || this == VY || this == VZ ? Unit.KN : Unit.KNM;
  }
}
