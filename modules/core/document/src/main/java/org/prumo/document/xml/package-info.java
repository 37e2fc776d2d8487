/** Entries to XML and back, through XStream. */
@NullMarked
package org.prumo.document.xml;

import org.jspecify.annotations.NullMarked;
