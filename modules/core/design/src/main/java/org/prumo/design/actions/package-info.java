/** Solves a model's cases in parts, so that every combination and pattern is a sum of them. */
@NullMarked
package org.prumo.design.actions;

import org.jspecify.annotations.NullMarked;
