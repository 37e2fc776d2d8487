/** The steel member, as the file gives it. */
@NullMarked
package org.prumo.steel.model;

import org.jspecify.annotations.NullMarked;
