/** Checks a tree of entries and gives it its meaning. */
@NullMarked
package org.prumo.model.read;

import org.jspecify.annotations.NullMarked;
