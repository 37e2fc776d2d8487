/** Reads the office's detailing from the model. */
@NullMarked
package org.prumo.concrete.office;

import org.jspecify.annotations.NullMarked;
