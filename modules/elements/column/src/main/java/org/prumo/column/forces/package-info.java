/** Finds the combinations that govern a lift, without listing them all. */
@NullMarked
package org.prumo.column.forces;

import org.jspecify.annotations.NullMarked;
