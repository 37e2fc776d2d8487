/** The Brazilian standards, with NBR 6118 in its editions of 2023 and 2003. */
@NullMarked
package org.prumo.nbr;

import org.jspecify.annotations.NullMarked;
