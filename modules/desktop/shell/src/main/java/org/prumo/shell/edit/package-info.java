/** The model tree and the property sheet, both made from the schema. */
@NullMarked
package org.prumo.shell.edit;

import org.jspecify.annotations.NullMarked;
