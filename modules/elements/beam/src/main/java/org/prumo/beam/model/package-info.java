/** The beam as the engineer types it. */
@NullMarked
package org.prumo.beam.model;

import org.jspecify.annotations.NullMarked;
