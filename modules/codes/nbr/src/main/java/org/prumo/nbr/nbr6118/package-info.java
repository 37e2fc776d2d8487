/**
 * NBR 6118, concrete structures. {@link org.prumo.nbr.nbr6118.Edition} holds what differs between
 * editions.
 */
@NullMarked
package org.prumo.nbr.nbr6118;

import org.jspecify.annotations.NullMarked;
