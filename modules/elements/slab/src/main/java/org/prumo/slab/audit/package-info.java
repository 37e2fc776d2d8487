/**
 * Checks the steel that will be built, whether it was chosen or typed. It alone gives the status.
 */
@NullMarked
package org.prumo.slab.audit;

import org.jspecify.annotations.NullMarked;
