/** Steel members: EN 1993-1-1:2005, with the plate rules of EN 1993-1-5. */
@NullMarked
package org.prumo.eurocode.en1993;

import org.jspecify.annotations.NullMarked;
