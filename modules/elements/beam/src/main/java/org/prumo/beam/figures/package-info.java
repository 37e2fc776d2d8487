/** A designed beam's drawings, charts and tables. */
@NullMarked
package org.prumo.beam.figures;

import org.jspecify.annotations.NullMarked;
