/** The table of nominal dimensions, and the geometry that gives properties from them. */
@NullMarked
package org.prumo.profiles.catalogue;

import org.jspecify.annotations.NullMarked;
