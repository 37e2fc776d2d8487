/** Where bars lie in the concrete, how far they are anchored, and what they weigh. */
@NullMarked
package org.prumo.beam.steel;

import org.jspecify.annotations.NullMarked;
