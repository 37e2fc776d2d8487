package org.prumo.analysis.spi;

import java.util.List;
import org.prumo.model.api.Element;
import org.prumo.model.api.Load;
import org.prumo.model.api.Model;

/** A surface with no stiffness, which hands its load to the members that it spans onto. */
public interface Sheeting extends Element {
  /** The loads on the model's members that stand for a vertical pressure. */
  List<Load> bear(double qz, Model model);
}
