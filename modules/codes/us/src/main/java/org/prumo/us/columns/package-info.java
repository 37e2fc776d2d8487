/** Columns and walls to ACI 318-19. */
@NullMarked
package org.prumo.us.columns;

import org.jspecify.annotations.NullMarked;
