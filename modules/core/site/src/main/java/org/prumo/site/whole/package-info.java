/** The site's entry, the plan of a code's actions, and the checks on the whole. */
@NullMarked
package org.prumo.site.whole;

import org.jspecify.annotations.NullMarked;
