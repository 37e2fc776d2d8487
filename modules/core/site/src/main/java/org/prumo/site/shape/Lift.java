package org.prumo.site.shape;

import org.prumo.model.api.Vector;
import org.prumo.solver.api.Response;

/**
 * A column between two floors.
 *
 * @param bar its highest bar
 */
public record Lift(int foot, int head, int bar, double height) {
  /** How far its head moves beyond its foot along a direction, over its height. */
  public double drift(Response response, Vector direction) {
    Vector sway = response.displacement(head).linear().minus(response.displacement(foot).linear());
    return sway.dot(direction) / height;
  }
}
