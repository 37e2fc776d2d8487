package org.prumo.profiles.member;

import static java.lang.Math.abs;
import static org.prumo.design.api.Calculation.QUIET;

import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.spi.SteelRules;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;

/** Measures of how large a force is for a piece. */
final class Scales {
  private static final double NOISE = 1e-5;

  private Scales() {}

  /** The forces below which only rounding is left. */
  static Forces noise(Piece piece) {
    double area = piece.area();
    return new Forces(
            area, area, area, piece.properties().wt(), piece.elastic(Axis.Y), piece.elastic(Axis.Z))
        .times(NOISE * piece.fy());
  }

  static Forces withoutNoise(Forces forces, Forces noise) {
    Forces kept = Forces.ZERO;
    for (Force force : Force.ALL) {
      if (abs(forces.get(force)) > noise.get(force)) {
        kept = kept.plus(Forces.unit(force), forces.get(force));
      }
    }
    return kept;
  }

  /** The cross-section's resistance to each force alone. */
  static Forces resistances(SteelRules rules, Piece piece) {
    return new Forces(
        rules.compression(piece, QUIET),
        rules.shear(piece, Axis.Z, 0, QUIET),
        rules.shear(piece, Axis.Y, 0, QUIET),
        rules.torsion(piece, QUIET),
        rules.bending(piece, Axis.Y, 0, QUIET),
        rules.bending(piece, Axis.Z, 0, QUIET));
  }
}
