/** The standards of the United States. */
@NullMarked
package org.prumo.us;

import org.jspecify.annotations.NullMarked;
