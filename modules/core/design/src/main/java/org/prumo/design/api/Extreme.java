package org.prumo.design.api;

import org.prumo.analysis.api.Station;
import org.prumo.solver.api.Forces;

/**
 * The worst that a limit state does at a place.
 *
 * @param value the force or the weighted sum that was asked for, with its sign
 * @param forces all six forces, which act together in this situation
 */
public record Extreme(Station station, double value, Forces forces, Situation situation) {}
