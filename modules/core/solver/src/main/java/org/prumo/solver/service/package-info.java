/** The solver service, which puts the analyses behind the contract. */
@NullMarked
package org.prumo.solver.service;

import org.jspecify.annotations.NullMarked;
