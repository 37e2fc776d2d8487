/** Chooses cages and first sizes. It proves nothing: the audit does. */
@NullMarked
package org.prumo.column.choose;

import org.jspecify.annotations.NullMarked;
