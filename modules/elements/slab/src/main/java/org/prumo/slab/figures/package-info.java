/** A slab's contours, drawings and tables, as data. */
@NullMarked
package org.prumo.slab.figures;

import org.jspecify.annotations.NullMarked;
