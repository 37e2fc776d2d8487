/** Columns and walls to EN 1992-1-1. */
@NullMarked
package org.prumo.eurocode.columns;

import org.jspecify.annotations.NullMarked;
