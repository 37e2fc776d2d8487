/** The lowest eigenpairs, by block Lanczos with a Sturm check. */
@NullMarked
package org.prumo.sparse.eigen;

import org.jspecify.annotations.NullMarked;
