package org.prumo.site.api;

/**
 * A building as the wind from one side meets it.
 *
 * @param breadth across the wind
 * @param depth along the wind
 * @param height above the ground, without the parapet
 * @param frequency of its first mode along the wind
 */
public record Bluff(
    double breadth, double depth, double height, double frequency, Framework framework) {}
