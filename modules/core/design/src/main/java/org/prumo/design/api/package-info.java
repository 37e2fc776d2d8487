/**
 * Calculations, checks, combinations and envelopes, and the pipeline that designs a model to its
 * codes.
 */
@NullMarked
package org.prumo.design.api;

import org.jspecify.annotations.NullMarked;
