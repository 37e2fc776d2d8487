/** EN 1990:2002, basis of structural design. */
@NullMarked
package org.prumo.eurocode.en1990;

import org.jspecify.annotations.NullMarked;
