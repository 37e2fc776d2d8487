package org.prumo.solver.statics;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.prumo.solver.api.Bar;
import org.prumo.solver.bar.Span;
import org.prumo.solver.constraint.Terms;
import org.prumo.sparse.api.Pattern;
import org.prumo.sparse.api.SymmetricMatrix;

/** Some deformations in terms of the unknowns: what carries a small matrix into a large one. */
final class Stencil {
  /** For each deformation of a bar, the group of those to which stiffness may couple it. */
  private static final int[] GROUPS = {1, 2, 4, 4, 4, 8, 8, 8};

  private final int[] unknowns;

  /** For each unknown, the deformations that it causes. */
  private final double[][] columns;

  /** The rows give each deformation in terms of the freedoms, one row after another. */
  private Stencil(Terms terms, int[] freedoms, double[] rows) {
    int most = 0;
    for (int freedom : freedoms) {
      most += terms.start(freedom + 1) - terms.start(freedom);
    }
    int[] found = new int[most];
    columns = new double[most][];
    int count = 0;
    int deformations = rows.length / freedoms.length;
    for (int f = 0; f < freedoms.length; f++) {
      for (int term = terms.start(freedoms[f]); term < terms.start(freedoms[f] + 1); term++) {
        int at = 0;
        while (at < count && found[at] != terms.column(term)) {
          at++;
        }
        if (at == count) {
          found[count] = terms.column(term);
          columns[count++] = new double[deformations];
        }
        for (int d = 0; d < deformations; d++) {
          columns[at][d] += terms.weight(term) * rows[d * freedoms.length + f];
        }
      }
    }
    unknowns = count == most ? found : Arrays.copyOf(found, count);
  }

  static Stencil ofBar(Terms terms, Span span) {
    Bar bar = span.bar();
    int[] freedoms = new int[12];
    for (int c = 0; c < 6; c++) {
      freedoms[c] = 6 * bar.startJoint() + c;
      freedoms[6 + c] = 6 * bar.endJoint() + c;
    }
    return new Stencil(terms, freedoms, span.deformationRows());
  }

  static Stencil ofFreedom(Terms terms, int freedom) {
    return new Stencil(terms, new int[] {freedom}, new double[] {1});
  }

  static Stencil ofRotations(Terms terms, int joint) {
    int[] freedoms = {6 * joint + 3, 6 * joint + 4, 6 * joint + 5};
    return new Stencil(terms, freedoms, new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
  }

  void coupleAll(Pattern.Builder pattern) {
    pattern.couple(unknowns);
  }

  /**
   * Couples only what a bar can, so that a flat floor's bending stays apart from its stretching.
   */
  void coupleAsBar(Pattern.Builder pattern) {
    int size = unknowns.length;
    int[] groups = new int[size];
    for (int i = 0; i < size; i++) {
      for (int d = 0; d < GROUPS.length; d++) {
        groups[i] |= columns[i][d] == 0 ? 0 : GROUPS[d];
      }
    }
    double[] block = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        block[i * size + j] = groups[i] & groups[j];
      }
    }
    pattern.couple(unknowns, block);
  }

  /** Adds the stiffness of something that answers deformations with forces. */
  void add(SymmetricMatrix matrix, UnaryOperator<double[]> stress) {
    int size = unknowns.length;
    double[] block = new double[size * size];
    for (int i = 0; i < size; i++) {
      double[] forces = stress.apply(columns[i]);
      for (int j = 0; j <= i; j++) {
        double work = 0;
        for (int d = 0; d < forces.length; d++) {
          work += forces[d] * columns[j][d];
        }
        block[i * size + j] = work;
        block[j * size + i] = work;
      }
    }
    matrix.add(unknowns, block);
  }
}
