/** The contract between steel elements and the codes. */
@NullMarked
package org.prumo.profiles.spi;

import org.jspecify.annotations.NullMarked;
