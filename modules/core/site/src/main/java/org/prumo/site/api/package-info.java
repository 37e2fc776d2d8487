/** What the codes are told about a building, and what they answer on wind, earthquake and sway. */
@NullMarked
package org.prumo.site.api;

import org.jspecify.annotations.NullMarked;
