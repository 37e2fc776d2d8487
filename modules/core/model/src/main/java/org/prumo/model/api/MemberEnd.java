package org.prumo.model.api;

import java.util.Set;

/**
 * How a member's end meets its node. From the node comes the offset, then the rigid zone along the
 * axis, then the releases and springs, then the flexible length.
 *
 * @param offset a rigid arm from the node to the end of the axis, in global axes
 * @param rigidLength how much of the axis, from this end, does not deform
 * @param released the local directions in which no force passes
 * @param springY the rotational stiffness about local y; infinite for a rigid joint
 * @param springZ the same about local z
 */
public record MemberEnd(
    Vector offset, double rigidLength, Set<Direction> released, double springY, double springZ) {
  /** Joined rigidly, at the node. */
  public static final MemberEnd CONTINUOUS =
      new MemberEnd(Vector.ZERO, 0, Set.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public MemberEnd {
    released = Set.copyOf(released);
  }

  public MemberEnd withOffset(Vector arm) {
    return new MemberEnd(arm, rigidLength, released, springY, springZ);
  }
}
