package org.prumo.concrete.api;

/**
 * How a code finds the strength of a section under axial force and bending.
 *
 * @param reduction its strength reduction factor, if it has one
 * @param axialShare the share of the strength in pure compression that may be used
 */
public record ColumnLaws(Laws laws, Flexure.Reduction reduction, double axialShare) {}
