package org.prumo.beam.choose;

import java.util.ArrayList;
import java.util.List;
import org.prumo.beam.model.Face;

/** What the audit of earlier layouts has shown must be added to the plain needs. */
final class Margins {
  /** The most by which bars are multiplied to cure cracks, deflection or a lack of anchorage. */
  static final double MOST = 2.2;

  private record Factor(Face face, double from, double to, double factor) {}

  private record Floor(Face face, double from, double to, double area, boolean anchored) {}

  private final List<Factor> factors = new ArrayList<>();
  private final List<Floor> floors = new ArrayList<>();

  /** Multiplies the anchored need between two places, and says whether that changed anything. */
  boolean multiply(Face face, double from, double to, double factor) {
    double room = MOST / factor(face, (from + to) / 2);
    if (room > 1.001) {
      factors.add(new Factor(face, from, to, Math.min(factor, room)));
    }
    return room > 1.001;
  }

  /** Asks for compression bars, which links must hold. */
  void compress(Face face, double from, double to, double area) {
    floors.add(new Floor(face, from, to, area, true));
  }

  /** Asks for bars to be there, anchored or not. */
  void provide(Face face, double x, double area) {
    floors.add(new Floor(face, x - 1e-6, x + 1e-6, area, false));
  }

  double factor(Face face, double x) {
    double product = 1;
    for (Factor factor : factors) {
      product *=
          factor.face() == face && x >= factor.from() && x <= factor.to() ? factor.factor() : 1;
    }
    return Math.min(product, MOST);
  }

  double floor(Face face, double x, boolean anchored) {
    double area = 0;
    for (Floor floor : floors) {
      if (floor.face() == face
          && floor.anchored() == anchored
          && x >= floor.from()
          && x <= floor.to()) {
        area = Math.max(area, floor.area());
      }
    }
    return area;
  }
}
