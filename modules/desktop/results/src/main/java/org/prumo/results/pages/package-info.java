/** Pages of text: a check's working, and the design's notes. */
@NullMarked
package org.prumo.results.pages;

import org.jspecify.annotations.NullMarked;
