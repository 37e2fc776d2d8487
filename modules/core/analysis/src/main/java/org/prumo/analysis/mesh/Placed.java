package org.prumo.analysis.mesh;

import java.util.List;
import org.prumo.analysis.api.Plate;
import org.prumo.analysis.api.Softening;
import org.prumo.analysis.grillage.Lattice;
import org.prumo.model.api.Elasticity;
import org.prumo.model.api.Element;
import org.prumo.model.api.Surface;
import org.prumo.model.api.Vector;

/**
 * A surface's grillage in the frame.
 *
 * @param joints the joint of each knot
 * @param firstBar the bar of its first strip; the others follow
 */
public record Placed(
    Element element,
    Surface surface,
    Lattice lattice,
    Elasticity elasticity,
    Softening.Share share,
    List<Integer> joints,
    int firstBar,
    List<Plate.Bearer> bearers,
    List<Plate.Post> posts) {

  public int joint(int knot) {
    return joints.get(knot);
  }

  public Vector position(int knot) {
    Vector place = lattice.place(knot);
    return new Vector(place.x(), place.y(), surface.level());
  }

  public String name(int panel) {
    return surface.id() + (lattice.panels() > 1 ? ":" + (panel + 1) : "");
  }
}
