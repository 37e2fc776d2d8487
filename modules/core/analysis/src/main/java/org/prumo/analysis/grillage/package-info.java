/** The bars that stand for a plate, and the plate's moments from their joints' motions. */
@NullMarked
package org.prumo.analysis.grillage;

import org.jspecify.annotations.NullMarked;
