/** The contracts of the codes' rules on wind, earthquake and the stability of the whole. */
@NullMarked
package org.prumo.site.spi;

import org.jspecify.annotations.NullMarked;
