/**
 * The clauses that a concrete code provides, each contract found by {@code Code.rules}. Tension is
 * positive. A section is passed with its compressed face on top; moments, shears and torques are
 * sizes, and factored unless a method says otherwise. Ask {@link
 * org.prumo.concrete.spi.ConcreteRules#outOfRange} before anything else.
 */
@NullMarked
package org.prumo.concrete.spi;

import org.jspecify.annotations.NullMarked;
