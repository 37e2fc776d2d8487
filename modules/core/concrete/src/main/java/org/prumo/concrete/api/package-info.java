/** Reinforced concrete sections, their mechanics and their bars, for every concrete element. */
@NullMarked
package org.prumo.concrete.api;

import org.jspecify.annotations.NullMarked;
