/** What an element implements when its members alone do not describe it. */
@NullMarked
package org.prumo.analysis.spi;

import org.jspecify.annotations.NullMarked;
