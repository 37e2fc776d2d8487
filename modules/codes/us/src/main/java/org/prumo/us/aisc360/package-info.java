/** Steel members: AISC 360-16, by load and resistance factor design. */
@NullMarked
package org.prumo.us.aisc360;

import org.jspecify.annotations.NullMarked;
