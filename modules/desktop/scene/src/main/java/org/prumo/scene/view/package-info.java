/** The 3D tab, drawn with OpenGL. */
@NullMarked
package org.prumo.scene.view;

import org.jspecify.annotations.NullMarked;
