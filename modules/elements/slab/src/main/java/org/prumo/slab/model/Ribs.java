package org.prumo.slab.model;

import java.util.Set;
import org.prumo.concrete.api.Shape;
import org.prumo.model.api.Section;
import org.prumo.model.api.Surface;

/**
 * The ribs under a topping.
 *
 * @param spacing between their axes
 * @param ways along which they run
 */
public record Ribs(double width, double spacing, double topping, Set<Way> ways) {
  /** A metre of the slab, cut across the bars of one way. */
  public Shape strip(Way way, double depth) {
    return ways.contains(way)
        ? Shape.tee(width / spacing, depth, 1, topping)
        : Shape.rectangle(1, topping);
  }

  /** Its twisting stiffness is that of the topping and of the ribs below it, each by itself. */
  Surface.Makeup makeup(double depth, double torsion) {
    double hollow = Math.pow(1 - width / spacing, ways.size());
    double alongX = strip(Way.X, depth).inertia();
    double alongY = strip(Way.Y, depth).inertia();
    double rib = new Section.Rectangle("", width, depth - topping).constants().j();
    double twisting = Math.pow(topping, 3) / 12 + ways.size() * rib / spacing / 4.8;
    return new Surface.Makeup(
        depth,
        depth - hollow * (depth - topping),
        topping,
        alongX,
        alongY,
        torsion * Math.min(1, twisting / Math.min(alongX, alongY)));
  }
}
