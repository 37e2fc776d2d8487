/** Analysis and design, off the UI thread. */
@NullMarked
package org.prumo.shell.run;

import org.jspecify.annotations.NullMarked;
