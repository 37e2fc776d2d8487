package org.prumo.solver.api;

import java.util.List;

/**
 * Joints that move as one, by constraint. Bodies may share joints, and their joints may be
 * restrained.
 *
 * @param name the storey or link that it stands for, for messages
 */
public record RigidBody(String name, Kind kind, List<Integer> joints) {
  /** Which motions the joints share. */
  public enum Kind {
    /** Rigid in plan: ux, uy and rz. */
    DIAPHRAGM,
    /** Rigid in all six directions. */
    LINK
  }

  public RigidBody {
    joints = List.copyOf(joints);
  }
}
