/** Where the bars and ties of a cage lie, and their list. */
@NullMarked
package org.prumo.column.steel;

import org.jspecify.annotations.NullMarked;
