/** What a slab must resist, read from the analysis. It knows nothing of the steel. */
@NullMarked
package org.prumo.slab.forces;

import org.jspecify.annotations.NullMarked;
