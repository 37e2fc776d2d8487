/** Assembly, the search for mechanisms, and linear solutions. */
@NullMarked
package org.prumo.solver.statics;

import org.jspecify.annotations.NullMarked;
