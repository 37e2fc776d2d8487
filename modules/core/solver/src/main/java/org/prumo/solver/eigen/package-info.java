/** Critical loads, modes of vibration and response spectra. */
@NullMarked
package org.prumo.solver.eigen;

import org.jspecify.annotations.NullMarked;
