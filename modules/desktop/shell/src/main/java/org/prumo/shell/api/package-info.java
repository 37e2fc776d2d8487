/** What a view of the workbench builds on: the open models, their results, and a common look. */
@NullMarked
package org.prumo.shell.api;

import org.jspecify.annotations.NullMarked;
