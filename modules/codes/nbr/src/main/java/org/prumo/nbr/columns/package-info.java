/** Columns and walls to NBR 6118. */
@NullMarked
package org.prumo.nbr.columns;

import org.jspecify.annotations.NullMarked;
