/** A beam as it is built: one line of spans and supports, however many elements it was typed as. */
@NullMarked
package org.prumo.beam.line;

import org.jspecify.annotations.NullMarked;
