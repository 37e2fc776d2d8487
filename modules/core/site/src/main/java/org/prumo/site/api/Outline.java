package org.prumo.site.api;

/**
 * A building in a few numbers.
 *
 * @param height from the lowest foot of a column to the highest floor
 * @param columns how many stand in the lowest storey
 * @param row the fewest of those that stand in line along an axis
 * @param stockiness the least ratio of a column's height between floors to its larger side
 * @param flatSlabs whether most columns carry slabs with no beam
 */
public record Outline(
    double height,
    int storeys,
    int columns,
    int row,
    double stockiness,
    boolean flatSlabs,
    Framework framework) {}
