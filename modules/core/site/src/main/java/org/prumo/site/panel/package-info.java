/** Cladding, sheeting and gratings, which span onto members. */
@NullMarked
package org.prumo.site.panel;

import org.jspecify.annotations.NullMarked;
