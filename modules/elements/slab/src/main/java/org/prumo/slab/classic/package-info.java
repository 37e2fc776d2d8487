/** The methods that came before the grillage, kept as checks on it. */
@NullMarked
package org.prumo.slab.classic;

import org.jspecify.annotations.NullMarked;
