/** The clauses of NBR 6118 on slabs and punching. */
@NullMarked
package org.prumo.nbr.slabs;

import org.jspecify.annotations.NullMarked;
