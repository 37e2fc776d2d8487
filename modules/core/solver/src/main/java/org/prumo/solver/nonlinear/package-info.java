/** One-way bars and restraints, and equilibrium on the deformed shape. */
@NullMarked
package org.prumo.solver.nonlinear;

import org.jspecify.annotations.NullMarked;
