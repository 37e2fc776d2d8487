/** Results as tables to read. */
@NullMarked
package org.prumo.cli.text;

import org.jspecify.annotations.NullMarked;
