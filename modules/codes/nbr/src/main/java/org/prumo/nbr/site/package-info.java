/**
 * Wind by NBR 6123:1988, earthquake by NBR 15421:2006, and the sway rules of NBR 6118 and NBR 8800.
 */
@NullMarked
package org.prumo.nbr.site;

import org.jspecify.annotations.NullMarked;
