/** Tables of inputs, from CSV and XLSX files. */
@NullMarked
package org.prumo.table.api;

import org.jspecify.annotations.NullMarked;
