package org.prumo.site.spi;

import java.util.List;
import java.util.Map;
import org.prumo.model.api.Quantity;
import org.prumo.site.api.Roof;
import org.prumo.site.api.Zone;

/** A code's wind on one building from one side. */
public interface Gust {
  /** The walls of a building. */
  enum Wall {
    WINDWARD,
    LEEWARD,
    SIDE
  }

  /** A stress along the wind, on the surfaces that lie along it, from a distance downwind on. */
  record Friction(double from, double stress) {
    public static final Friction NONE = new Friction(0, 0);
  }

  /** The peak pressure at the top. */
  double topPressure();

  /** The factor for size and resonance, under the code's symbol; empty if it has none. */
  Map<String, Quantity> structuralFactor();

  /** The net pressure on the whole by height, for floors. Zones that overlap are added. */
  List<Zone> drag();

  /** The net pressure on a parapet. */
  double parapet();

  /** The outer pressures on a wall. */
  List<Zone> wall(Wall wall);

  /**
   * The outer pressures on a plane of a roof; none if the code's tables here do not hold it.
   *
   * @param pressing which value to take where the code gives two: the greater, or the lesser
   */
  List<Zone> roof(Roof roof, boolean pressing);

  /** The inner pressures, each of which is to be tried. */
  List<Double> inner();

  Friction friction();

  /** Why this is not all that the code asks for. */
  List<String> unchecked();
}
