/** The Eurocodes, with their recommended values and with national annexes. */
@NullMarked
package org.prumo.eurocode;

import org.jspecify.annotations.NullMarked;
