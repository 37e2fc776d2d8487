package org.prumo.model.api;

import java.util.List;

/** A load of one case, as the engineer wrote it. */
public sealed interface Load {
  /** The axes in which a member load is given. */
  enum Basis {
    GLOBAL,
    LOCAL,
    /** Global axes, for each metre of the member as seen from the load's direction. */
    PROJECTED
  }

  /** A force and a moment on a node, in global axes. */
  record OnNode(Node node, Six load) implements Load {}

  /** A movement of the ground under a supported node. */
  record Settlement(Node node, Six motion) implements Load {}

  /** A force for each metre, varying linearly between two places on a member. */
  record OnLine(Member member, double from, double to, Vector start, Vector end, Basis axes)
      implements Load {
    /**
     * The force for each metre of the member at a place, in the global axes, where its own are as
     * given.
     */
    public Vector global(double at, Axes local) {
      Vector q = start.towards(end, (at - from) / (to - from));
      Vector x = local.x();
      return switch (axes) {
        case GLOBAL -> q;
        case LOCAL -> local.toGlobal(q);
        case PROJECTED ->
            new Vector(
                q.x() * Math.hypot(x.y(), x.z()),
                q.y() * Math.hypot(x.x(), x.z()),
                q.z() * Math.hypot(x.x(), x.y()));
      };
    }
  }

  /** A force and a moment at a place on a member. */
  record AtPoint(Member member, double at, Six load, Basis axes) implements Load {}

  /**
   * A vertical pressure on a patch of an element's surface; on all of it if there are no corners.
   */
  record OnArea(Element element, double qz, List<Vector> corners) implements Load {}

  /** A force for each metre of a line on an element's surface, such as a wall's weight. */
  record OnPath(Element element, List<Vector> points, Vector force) implements Load {}

  /** A force and a moment at a point of an element's surface, in global axes. */
  record AtSpot(Element element, Vector point, Six load) implements Load {}

  /** A uniform change in the temperature of an element's surface. */
  record SurfaceTemperature(Element element, double change) implements Load {}

  /** A uniform change in a member's temperature. */
  record Temperature(Member member, double change) implements Load {}

  /** Ground shaking along a global axis, with accelerations for ascending periods. */
  record Spectrum(
      Vector direction, double damping, List<Double> periods, List<Double> accelerations)
      implements Load {
    /** The acceleration for a period: linear between the points, and level beyond them. */
    public double acceleration(double period) {
      for (int i = 1; i < periods.size(); i++) {
        if (period <= periods.get(i)) {
          double fraction =
              Math.max(0, (period - periods.get(i - 1)) / (periods.get(i) - periods.get(i - 1)));
          return accelerations.get(i - 1)
              + fraction * (accelerations.get(i) - accelerations.get(i - 1));
        }
      }
      return accelerations.get(periods.size() - 1);
    }
  }
}
