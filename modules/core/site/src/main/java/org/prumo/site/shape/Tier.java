package org.prumo.site.shape;

import java.util.List;

/**
 * A storey: a floor, and the columns under it.
 *
 * @param heads the joints of columns at the floor's level
 * @param plan the extent of all that lies at that level
 */
public record Tier(
    String name,
    double bottom,
    double top,
    boolean rigid,
    List<Integer> heads,
    Box plan,
    List<Lift> lifts) {
  public double height() {
    return top - bottom;
  }
}
