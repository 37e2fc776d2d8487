/** Designs and sizes steel members. */
@NullMarked
package org.prumo.steel;

import org.jspecify.annotations.NullMarked;
