/** Wind by EN 1991-1-4, earthquake by EN 1998-1, and the sway rules of EN 1992 and EN 1993. */
@NullMarked
package org.prumo.eurocode.site;

import org.jspecify.annotations.NullMarked;
