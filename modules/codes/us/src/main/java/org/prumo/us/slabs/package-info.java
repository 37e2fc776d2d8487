/** The clauses of ACI 318-19 on slabs and punching. */
@NullMarked
package org.prumo.us.slabs;

import org.jspecify.annotations.NullMarked;
