/**
 * Starts the command line without the platform, which takes seconds and a lock. It uses only the
 * JDK.
 */
@NullMarked
package org.prumo.cli.launch;

import org.jspecify.annotations.NullMarked;
