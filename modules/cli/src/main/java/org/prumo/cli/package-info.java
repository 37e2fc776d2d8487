/** The commands. Each parses its arguments, calls the same functions as the window, and prints. */
@NullMarked
package org.prumo.cli;

import org.jspecify.annotations.NullMarked;
