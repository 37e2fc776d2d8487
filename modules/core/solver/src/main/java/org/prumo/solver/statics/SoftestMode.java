package org.prumo.solver.statics;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.prumo.sparse.api.Factor;
import org.prumo.sparse.api.SymmetricMatrix;

/**
 * The motion that a structure resists least, by inverse iteration. Unlike the size of a pivot, its
 * stiffness stays at the level of rounding for a mechanism of any size or direction.
 */
final class SoftestMode {
  private static final long SEED = 1;

  private final double[] unknowns;
  private final double stiffness;

  /** The weights are the stiffness that each unknown would be expected to have. */
  SoftestMode(SymmetricMatrix matrix, Factor factor, double[] weights, int steps) {
    SplittableRandom random = new SplittableRandom(SEED);
    double[] mode = new double[weights.length];
    Arrays.setAll(mode, i -> (random.nextDouble() - 0.5) / Math.sqrt(weights[i]));
    for (int step = 0; step < steps; step++) {
      for (int i = 0; i < mode.length; i++) {
        mode[i] *= weights[i];
      }
      mode = factor.solve(mode);
      double size = 0;
      for (int i = 0; i < mode.length; i++) {
        size += weights[i] * mode[i] * mode[i];
      }
      double scale = 1 / Math.sqrt(size);
      for (int i = 0; i < mode.length; i++) {
        mode[i] *= scale;
      }
    }
    double[] forces = matrix.times(mode);
    double energy = 0;
    for (int i = 0; i < mode.length; i++) {
      energy += forces[i] * mode[i];
    }
    unknowns = mode;
    stiffness = mode.length == 0 ? 1 : Double.isNaN(energy) ? 0 : energy;
  }

  double[] unknowns() {
    return unknowns;
  }

  /** Its stiffness as a fraction of the weights. */
  double stiffness() {
    return stiffness;
  }
}
