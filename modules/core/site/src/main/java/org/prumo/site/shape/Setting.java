package org.prumo.site.shape;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.prumo.analysis.api.Mesh;
import org.prumo.design.api.Code;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Model;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Joint;

/**
 * All that the actions of one code on one model start from.
 *
 * @param ultimate the responses with the stiffness of the ultimate state
 * @param elastic those of uncracked sections
 * @param lasting the quasi-permanent share of each of the model's cases
 */
public record Setting(
    Code code,
    Mesh mesh,
    Optional<Building> building,
    Linear ultimate,
    Linear elastic,
    ToDoubleFunction<LoadCase> lasting,
    Findings findings) {
  public Frame frame() {
    return mesh.frame();
  }

  public Model model() {
    return mesh.model();
  }

  /** The lowest foot of a column, or else the lowest joint. */
  public double base() {
    return building
        .map(Building::base)
        .orElseGet(() -> Box.around(frame().joints().stream().map(Joint::position)).least().z());
  }

  /** An id for a made case that the model does not use. */
  public String freeId(String wanted) {
    return model().cases().containsKey(wanted) ? freeId(wanted + "′") : wanted;
  }
}
