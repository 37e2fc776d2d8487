/** What code modules and element modules implement. They meet here, and never name each other. */
@NullMarked
package org.prumo.design.spi;

import org.jspecify.annotations.NullMarked;
