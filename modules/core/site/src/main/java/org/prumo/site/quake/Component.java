package org.prumo.site.quake;

import java.util.List;
import org.prumo.design.api.MadeCase;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Vector;

/**
 * The shaking along one direction, ready to be combined.
 *
 * @param direction X, Y or Z; zero for a case with no resultant, which acts in every combination
 * @param cases the shaking, and its accidental torsion if it has any
 */
record Component(Vector direction, List<MadeCase> cases) {
  LoadCase loadCase() {
    return cases.get(0).loadCase();
  }
}
