/** Verifies the bars that will be built. It knows nothing of how they were chosen. */
@NullMarked
package org.prumo.beam.audit;

import org.jspecify.annotations.NullMarked;
