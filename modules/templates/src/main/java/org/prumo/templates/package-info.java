/**
 * Models to start from. They are written as entries, so they need no element's or code's classes.
 */
@NullMarked
package org.prumo.templates;

import org.jspecify.annotations.NullMarked;
