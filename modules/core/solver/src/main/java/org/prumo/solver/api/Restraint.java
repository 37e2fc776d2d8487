package org.prumo.solver.api;

import org.prumo.model.api.Direction;

/**
 * What the ground does to a joint in one global direction. There is at most one for each.
 *
 * @param stiffness infinite for a fixed direction
 * @param compressionOnly whether it only pushes the joint towards the positive direction, and lets
 *     go otherwise
 */
public record Restraint(
    int joint, Direction direction, double stiffness, boolean compressionOnly) {}
