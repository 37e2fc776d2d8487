package org.prumo.model.api;

/**
 * A floor level.
 *
 * @param rigid whether all that lies at this level moves as one in plan
 */
public record Storey(String id, double z, boolean rigid) {}
