/** Designs reinforced concrete columns, plinths, walls and cores. */
@NullMarked
package org.prumo.column;

import org.jspecify.annotations.NullMarked;
