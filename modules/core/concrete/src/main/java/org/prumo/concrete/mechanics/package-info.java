/** Equilibrium of a section at the ultimate state. */
@NullMarked
package org.prumo.concrete.mechanics;

import org.jspecify.annotations.NullMarked;
