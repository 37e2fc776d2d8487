/** How restraints, rigid bodies and spinning joints reduce a frame's freedoms to unknowns. */
@NullMarked
package org.prumo.solver.constraint;

import org.jspecify.annotations.NullMarked;
