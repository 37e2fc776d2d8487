/** The bar list, drawings and charts of columns and walls. */
@NullMarked
package org.prumo.column.figures;

import org.jspecify.annotations.NullMarked;
