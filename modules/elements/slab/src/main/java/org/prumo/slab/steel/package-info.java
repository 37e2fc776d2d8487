/** Where a slab's bars truly lie, and what they weigh. */
@NullMarked
package org.prumo.slab.steel;

import org.jspecify.annotations.NullMarked;
