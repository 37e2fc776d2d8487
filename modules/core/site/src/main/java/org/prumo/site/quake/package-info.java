/** Turns a code's earthquake into load cases and combinations, and checks drift and θ. */
@NullMarked
package org.prumo.site.quake;

import org.jspecify.annotations.NullMarked;
