package org.prumo.solver.api;

import org.prumo.model.api.Axes;
import org.prumo.model.api.MemberEnd;

/**
 * A straight prismatic bar. Its axis runs between its joints' positions plus their offsets, and
 * places on it are measured along that axis, rigid zones included.
 *
 * @param name the member that it belongs to, for messages
 * @param tensionOnly whether it goes slack in compression
 */
public record Bar(
    String name,
    int startJoint,
    int endJoint,
    Axes axes,
    Rigidity rigidity,
    MemberEnd start,
    MemberEnd end,
    boolean tensionOnly) {}
