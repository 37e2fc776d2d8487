/** Designs, details and audits reinforced concrete beams. */
@NullMarked
package org.prumo.beam;

import org.jspecify.annotations.NullMarked;
