/** Opening, saving and closing models. */
@NullMarked
package org.prumo.shell.files;

import org.jspecify.annotations.NullMarked;
