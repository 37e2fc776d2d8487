package org.prumo.design.actions;

import org.prumo.analysis.api.Mesh;

/**
 * A frame with its solved responses. The ultimate state has one of its own when a code reduces its
 * stiffness.
 */
record Solved(Mesh mesh, Effects effects) {}
