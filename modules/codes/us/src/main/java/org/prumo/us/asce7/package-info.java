/** ASCE 7-16, minimum design loads. */
@NullMarked
package org.prumo.us.asce7;

import org.jspecify.annotations.NullMarked;
