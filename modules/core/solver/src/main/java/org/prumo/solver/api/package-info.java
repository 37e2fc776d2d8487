/**
 * The solver of space frames: a {@link org.prumo.solver.api.Frame} in, responses out. It knows
 * nothing of elements or codes.
 */
@NullMarked
package org.prumo.solver.api;

import org.jspecify.annotations.NullMarked;
