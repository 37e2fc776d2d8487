/** Chooses bars, links and first sizes. It gives no verdict. */
@NullMarked
package org.prumo.beam.choose;

import org.jspecify.annotations.NullMarked;
