/** Columns and walls as the engineer types them. */
@NullMarked
package org.prumo.column.model;

import org.jspecify.annotations.NullMarked;
