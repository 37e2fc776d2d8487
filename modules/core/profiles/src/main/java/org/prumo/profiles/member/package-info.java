/** Finds what holds a member of a model, and the loadings that govern it. */
@NullMarked
package org.prumo.profiles.member;

import org.jspecify.annotations.NullMarked;
