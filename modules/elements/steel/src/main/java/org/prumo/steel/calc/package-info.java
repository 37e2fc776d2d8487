/** The calculators for steel profiles and members. */
@NullMarked
package org.prumo.steel.calc;

import org.jspecify.annotations.NullMarked;
