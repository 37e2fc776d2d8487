/** One bar by itself: its stiffness, its fixed-end forces and its diagrams. */
@NullMarked
package org.prumo.solver.bar;

import org.jspecify.annotations.NullMarked;
