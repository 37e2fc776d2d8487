package org.prumo.eurocode.site;

import java.util.List;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Fields;
import org.prumo.site.api.Bluff;
import org.prumo.site.spi.Gust;
import org.prumo.site.spi.WindRules;

/** Wind by EN 1991-1-4. */
record Wind(boolean portuguese) implements WindRules {
  /**
   * Figure 7.1 lets the windward pressure fall to nothing across the breadth. With 0.8 to windward
   * and 0.5 to leeward that is 0.9/1.3 of the force, at 0.4/(6·0.9) of the breadth from the middle.
   */
  private static final Turn TORSION = new Turn(0.7, 0, 0.075);

  @Override
  public double pressure(Fields site, double z, Calculation calc) {
    return z > WindProfile.HIGHEST
        ? Double.NaN
        : WindProfile.of(site, portuguese, calc).peak(z, calc);
  }

  @Override
  public Gust on(Fields site, Bluff body, Calculation calc) {
    return new Pressures(site, WindProfile.of(site, portuguese, calc), body, calc);
  }

  @Override
  public List<Turn> turns(Fields site) {
    return List.of(TORSION);
  }
}
