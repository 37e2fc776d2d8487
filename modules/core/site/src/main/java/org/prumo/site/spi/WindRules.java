package org.prumo.site.spi;

import java.util.List;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Fields;
import org.prumo.site.api.Bluff;

/** A code's wind. Each method is given the code's {@code wind} entry. */
public interface WindRules {
  /**
   * Wind that is oblique or off centre, as shares of the full wind.
   *
   * @param across the share of the wind along the other axis that acts with it
   * @param eccentricity to either side, as a share of the breadth
   */
  record Turn(double along, double across, double eccentricity) {}

  /** The pressure of the peak wind at a height. */
  double pressure(Fields site, double z, Calculation calc);

  /** The wind on a building from one side. */
  Gust on(Fields site, Bluff body, Calculation calc);

  /** The code's wind over the characteristic wind of 50 years, if its combinations take another. */
  default double level() {
    return 1;
  }

  /** What acts on floors, besides the full wind along each axis. */
  List<Turn> turns(Fields site);
}
