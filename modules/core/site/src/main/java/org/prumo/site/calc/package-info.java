/** The calculators of wind and earthquake. */
@NullMarked
package org.prumo.site.calc;

import org.jspecify.annotations.NullMarked;
