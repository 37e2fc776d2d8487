/** The dense arithmetic, on strips of eight rows. Every kernel gives the same bits. */
@NullMarked
package org.prumo.sparse.kernel;

import org.jspecify.annotations.NullMarked;
