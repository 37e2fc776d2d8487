package org.prumo.solver.api;

/**
 * The stiffnesses of a cross-section.
 *
 * @param axial E·A
 * @param shearY G·Avy; infinite when shear deformation is left out
 * @param shearZ G·Avz; likewise
 * @param torsion G·J
 * @param bendingY E·Iy
 * @param bendingZ E·Iz
 */
public record Rigidity(
    double axial, double shearY, double shearZ, double torsion, double bendingY, double bendingZ) {}
