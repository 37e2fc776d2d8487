/** The calculators for one concrete section or span, under any code. */
@NullMarked
package org.prumo.concrete.calc;

import org.jspecify.annotations.NullMarked;
