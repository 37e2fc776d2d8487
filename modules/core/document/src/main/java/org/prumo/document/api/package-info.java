/** The .prumo file. */
@NullMarked
package org.prumo.document.api;

import org.jspecify.annotations.NullMarked;
