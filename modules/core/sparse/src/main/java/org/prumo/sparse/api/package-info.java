/** Sparse symmetric matrices: their factorisation, equations and lowest eigenpairs. */
@NullMarked
package org.prumo.sparse.api;

import org.jspecify.annotations.NullMarked;
