/** Menus, the toolbar and the status line. */
@NullMarked
package org.prumo.shell.commands;

import org.jspecify.annotations.NullMarked;
