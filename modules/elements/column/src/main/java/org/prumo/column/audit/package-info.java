/** Checks a cage against the forces. It alone gives the status, whoever chose the cage. */
@NullMarked
package org.prumo.column.audit;

import org.jspecify.annotations.NullMarked;
