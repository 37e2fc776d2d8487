package org.prumo.slab.steel;

import java.util.List;
import java.util.stream.Collectors;
import org.prumo.slab.model.Steel;

/** The zones of one course that work together at a place. */
public record Mix(List<Steel.Zone> zones) {
  /** In a metre. */
  public double area() {
    double area = 0;
    for (Steel.Zone zone : zones) {
      area += zone.area();
    }
    return area;
  }

  /** Between neighbouring bars, if the zones are evenly interleaved. */
  public double spacing() {
    return 1 / zones.stream().mapToDouble(zone -> 1 / zone.spacing()).sum();
  }

  /** The diameter that stands for them all in a crack's width. */
  public double bar() {
    return 4
        * area()
        / Math.PI
        / zones.stream().mapToDouble(zone -> zone.diameter() / zone.spacing()).sum();
  }

  public String label() {
    return zones.isEmpty()
        ? "no bars"
        : zones.stream().map(Steel.Zone::label).collect(Collectors.joining(" + "));
  }
}
