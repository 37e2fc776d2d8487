/** What a module implements to bring something new to the model file. */
@NullMarked
package org.prumo.model.spi;

import org.jspecify.annotations.NullMarked;
