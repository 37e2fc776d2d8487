/** The slab as the file describes it. */
@NullMarked
package org.prumo.slab.model;

import org.jspecify.annotations.NullMarked;
