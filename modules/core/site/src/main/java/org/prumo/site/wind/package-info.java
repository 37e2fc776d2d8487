/** Turns a code's wind pressures into load cases. */
@NullMarked
package org.prumo.site.wind;

import org.jspecify.annotations.NullMarked;
