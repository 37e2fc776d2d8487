/** Supernodal multifrontal factorisation (Duff and Reid 1983; Liu 1992), and substitution. */
@NullMarked
package org.prumo.sparse.fronts;

import org.jspecify.annotations.NullMarked;
