/** Joins what touches, and cuts members into bars. */
@NullMarked
package org.prumo.analysis.mesh;

import org.jspecify.annotations.NullMarked;
