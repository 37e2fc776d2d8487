/** Cuts a floor into cells, in plan. It knows nothing of stiffness. */
@NullMarked
package org.prumo.analysis.plan;

import org.jspecify.annotations.NullMarked;
