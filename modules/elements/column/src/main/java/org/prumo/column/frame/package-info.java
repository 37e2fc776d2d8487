/** Cuts columns and walls into lifts, and finds what holds each. */
@NullMarked
package org.prumo.column.frame;

import org.jspecify.annotations.NullMarked;
