package org.prumo.slab.model;

import java.util.List;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;

/** All the reinforcement of a slab. */
public record Steel(List<Zone> zones, List<Studs> studs, List<Integrity> integrity) {
  public static final Steel NONE = new Steel(List.of(), List.of(), List.of());

  /** Equal bars over the part of the slab that lies in a box. Zones that overlap add up. */
  public record Zone(Course course, double diameter, double spacing, Box box) {
    /** In a metre. */
    public double area() {
      return barArea(diameter) / spacing;
    }

    /** Such as "Ø10/150". */
    public String label() {
      return "Ø"
          + Quantity.figures(Unit.MM.express(diameter))
          + "/"
          + Math.round(Unit.MM.express(spacing));
    }
  }

  /**
   * Upright studs round a column, in rows that start half an effective depth from its face.
   *
   * @param at the column, or the node of the support
   * @param rails how many studs each row has
   * @param spacing between the rows
   */
  public record Studs(String at, double diameter, int rails, int rows, double spacing) {}

  /** Bottom bars that pass through a column, this many each way. */
  public record Integrity(String at, double diameter, int count) {}

  public Steel {
    zones = List.copyOf(zones);
    studs = List.copyOf(studs);
    integrity = List.copyOf(integrity);
  }

  public static double barArea(double diameter) {
    return Math.PI * diameter * diameter / 4;
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  public List<Zone> zones(Course course) {
    return zones.stream().filter(zone -> zone.course() == course).toList();
  }
}
