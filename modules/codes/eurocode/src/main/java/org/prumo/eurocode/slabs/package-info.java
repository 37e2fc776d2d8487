/** The clauses of EN 1992-1-1 on slabs and punching. */
@NullMarked
package org.prumo.eurocode.slabs;

import org.jspecify.annotations.NullMarked;
