/** Cameras, triangles and picking. None of it needs a display. */
@NullMarked
package org.prumo.scene.geometry;

import org.jspecify.annotations.NullMarked;
