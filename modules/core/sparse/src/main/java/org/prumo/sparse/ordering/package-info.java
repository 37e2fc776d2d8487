/** The order in which to eliminate unknowns so that little fills in. */
@NullMarked
package org.prumo.sparse.ordering;

import org.jspecify.annotations.NullMarked;
