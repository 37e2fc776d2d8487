/** Designs, details and audits reinforced concrete slabs. */
@NullMarked
package org.prumo.slab;

import org.jspecify.annotations.NullMarked;
