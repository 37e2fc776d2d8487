/** Elements and their checks, with a column for each code. */
@NullMarked
package org.prumo.results.tables;

import org.jspecify.annotations.NullMarked;
