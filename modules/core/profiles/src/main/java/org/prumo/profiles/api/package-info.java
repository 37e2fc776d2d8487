/** Steel profiles, their stability and their audit, for every element that is made of them. */
@NullMarked
package org.prumo.profiles.api;

import org.jspecify.annotations.NullMarked;
