/** What a line of beams must carry under one code. Places are measured along the line. */
@NullMarked
package org.prumo.beam.forces;

import org.jspecify.annotations.NullMarked;
