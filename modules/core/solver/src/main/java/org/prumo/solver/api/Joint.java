package org.prumo.solver.api;

import org.prumo.model.api.Vector;

/**
 * A point with six freedoms.
 *
 * @param name what a message calls it: a node's id, or its place on a member
 * @param isNode whether the engineer named it; messages prefer such joints
 */
public record Joint(String name, Vector position, boolean isNode) {}
