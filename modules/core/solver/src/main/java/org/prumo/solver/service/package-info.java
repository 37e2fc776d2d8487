/** The solver service, and the analyses that it builds on linear solutions. */
@NullMarked
package org.prumo.solver.service;

import org.jspecify.annotations.NullMarked;
