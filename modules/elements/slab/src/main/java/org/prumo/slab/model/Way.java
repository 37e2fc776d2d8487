package org.prumo.slab.model;

import java.util.List;
import org.prumo.model.api.Vector;

/** One of a slab's own two axes, along which bars and ribs run. */
public enum Way {
  X,
  Y;

  public static final List<Way> BOTH = List.of(values());

  public Way other() {
    return this == X ? Y : X;
  }

  /** 0 or 1. */
  public int index() {
    return this == X ? 0 : 1;
  }

  /** Its name in the file. */
  public String key() {
    return this == X ? "x" : "y";
  }

  static Way named(String key) {
    return key.equals("x") ? X : Y;
  }

  /** How far along this way a point in the slab's own axes lies. */
  public double of(Vector local) {
    return this == X ? local.x() : local.y();
  }
}
