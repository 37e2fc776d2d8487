package org.prumo.site.quake;

import java.util.List;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Vector;
import org.prumo.site.shape.Heading;
import org.prumo.site.shape.Masses;
import org.prumo.site.shape.Setting;
import org.prumo.site.spi.Earthquake;
import org.prumo.solver.api.Bar;

/**
 * Cracked stiffness that is low enough to be safe for sway would lengthen the periods, and so
 * lessen an earthquake. Where the ultimate state is softer than the seismic code takes it to be,
 * the analysed periods are shortened, and the drifts lessened, to those of the code's stiffness.
 */
final class Stiffening {
  private Stiffening() {}

  /** The factor on the periods along a direction; its square is that on the drifts. */
  static double periodFactor(Setting setting, Earthquake quake, Vector direction) {
    double wanted =
        setting
            .building()
            .map(each -> quake.leastStiffness(each.outline().framework()))
            .orElse(0.0);
    double analysed = analysedShare(setting);
    if (analysed >= wanted) {
      return 1;
    }
    setting
        .findings()
        .assume(
            "The earthquake's periods and drifts are brought from the ultimate state's "
                + Quantity.figures(analysed)
                + " EI to "
                + Quantity.figures(wanted)
                + " EI.");
    Masses masses = new Masses(setting.mesh(), setting.base(), Masses.shares(setting.lasting()));
    Heading axis = direction.x() == 0 ? Heading.NORTH : Heading.EAST;
    double cracked = direction.z() == 0 ? Math.pow(masses.period(setting.ultimate(), axis), 2) : 0;
    if (cracked == 0) {
      return Math.sqrt(analysed / wanted);
    }
    // the square of the period is linear in the flexibility of what cracks
    double whole = Math.pow(masses.period(setting.elastic(), axis), 2);
    return Math.sqrt((whole + (cracked - whole) * (1 / wanted - 1) / (1 / analysed - 1)) / cracked);
  }

  private static double analysedShare(Setting setting) {
    List<Bar> cracked = setting.ultimate().frame().bars();
    List<Bar> whole = setting.elastic().frame().bars();
    return setting.building().stream()
        .flatMap(building -> building.pieces().stream())
        .mapToDouble(
            piece ->
                cracked.get(piece.bar()).rigidity().bendingY()
                    / whole.get(piece.bar()).rigidity().bendingY())
        .min()
        .orElse(1);
  }
}
