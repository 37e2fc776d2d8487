/** What the 3D view shows of a model and its results, as data. */
@NullMarked
package org.prumo.scene.content;

import org.jspecify.annotations.NullMarked;
