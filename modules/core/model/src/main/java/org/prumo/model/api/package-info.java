/**
 * The immutable model. Inside, every number is in MN, m, MPa, s, °C and radians; see {@link
 * org.prumo.model.api.Unit}.
 */
@NullMarked
package org.prumo.model.api;

import org.jspecify.annotations.NullMarked;
