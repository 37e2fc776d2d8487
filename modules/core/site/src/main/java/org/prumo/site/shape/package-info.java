/** The building as its actions see it: storeys, columns, masses and the resultants of loads. */
@NullMarked
package org.prumo.site.shape;

import org.jspecify.annotations.NullMarked;
