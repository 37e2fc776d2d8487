/** An element's charts, drawings and tables, and what its design proposes. */
@NullMarked
package org.prumo.results.figures;

import org.jspecify.annotations.NullMarked;
