/** Chooses a slab's steel. Nothing here decides whether it passes. */
@NullMarked
package org.prumo.slab.choose;

import org.jspecify.annotations.NullMarked;
