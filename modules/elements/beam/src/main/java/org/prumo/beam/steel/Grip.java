package org.prumo.beam.steel;

import java.util.List;

/**
 * How one end of a bar takes up its force.
 *
 * @param ways the best of which counts
 * @param mandrel the inner diameter of its bend; zero if it is straight
 */
public record Grip(List<Way> ways, double mandrel) {
  /** An end in a support that is taken as wide enough. */
  static final Grip ASSUMED = new Grip(List.of(new Way(0, 1, 1)), 0);

  private static final double SLACK = 1e-6;

  /**
   * The force grows in proportion to the embedded length, once there is the least.
   *
   * @param full the length that anchors the design strength
   * @param credit what a bent leg adds to the embedded length
   */
  public record Way(double least, double full, double credit) {}

  /** The share of the design strength that is anchored at a distance from the end. */
  public double share(double embedded) {
    double best = 0;
    for (int i = 0; i < ways.size() && best < 1; i++) {
      Way way = ways.get(i);
      if (embedded >= way.least() - SLACK) {
        best = Math.max(best, Math.min(1, (embedded + way.credit() + SLACK) / way.full()));
      }
    }
    return best;
  }

  /** The distance from the end at which a share of the design strength is anchored. */
  public double embedment(double share) {
    double best = Double.POSITIVE_INFINITY;
    for (Way way : ways) {
      best = Math.min(best, Math.max(way.least(), share * way.full() - way.credit()));
    }
    return best;
  }
}
