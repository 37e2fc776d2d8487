package org.prumo.model.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What holds one node, or all that lies on a line of nodes.
 *
 * @param stiffness for each held direction; infinite where fixed, and for each metre of a line
 * @param width the length of the bearing, along the member that it carries
 * @param compressionOnly whether it lets go when lifted
 */
public record Support(
    List<Node> nodes,
    Map<Direction, Double> stiffness,
    Optional<Double> width,
    boolean compressionOnly) {
  public Support {
    nodes = List.copyOf(nodes);
    stiffness = Map.copyOf(stiffness);
  }

  public boolean isLine() {
    return nodes.size() > 1;
  }

  /** Whether a direction is fixed or on a spring. */
  public boolean holds(Direction direction) {
    return stiffness.containsKey(direction);
  }

  /** Whether a point is this support's node, or on its line. */
  public boolean touches(Vector point) {
    for (int i = 1; i < nodes.size(); i++) {
      if (new Line(nodes.get(i - 1).position(), nodes.get(i).position()).distance(point)
          <= Node.TOUCH) {
        return true;
      }
    }
    return nodes.get(0).position().distance(point) <= Node.TOUCH;
  }
}
