/** Steel members: NBR 8800:2008. */
@NullMarked
package org.prumo.nbr.nbr8800;

import org.jspecify.annotations.NullMarked;
