/** EN 1992-1-1:2004, concrete structures: general rules and rules for buildings. */
@NullMarked
package org.prumo.eurocode.en1992;

import org.jspecify.annotations.NullMarked;
