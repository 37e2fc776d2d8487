/**
 * ACI 318-19, structural concrete, for normal-weight concrete and uncoated bars. Its inch-pound
 * constants are converted to MPa and metres, so √fc′ is taken of MPa: 2·√fc′ in psi is 0.166·√fc′.
 * Every resistance includes φ.
 */
@NullMarked
package org.prumo.us.aci318;

import org.jspecify.annotations.NullMarked;
