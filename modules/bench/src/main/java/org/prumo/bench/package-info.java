/** Benchmarks of the solver, started by {@code modules/bench/run}. */
@NullMarked
package org.prumo.bench;

import org.jspecify.annotations.NullMarked;
