package org.prumo.sparse.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.prumo.sparse.fronts.Cholesky;

/**
 * Block Lanczos with full reorthogonalisation and thick restarts (Grimes, Lewis and Simon 1994; Wu
 * and Simon 2000) on A = L⁻¹ M L⁻ᵀ, where L Lᵀ = K − σM. Its eigenvalues are θ = 1/(λ − σ), and it
 * is symmetric in the ordinary inner product, however singular or indefinite M is.
 */
final class Lanczos {
  /** The values by which the basis may grow when it converges slowly. */
  private static final int SPARE_VALUES = 20_000_000;

  private final Pencil pencil;
  private final Cholesky factor;
  private final Basis basis;

  /** Blocks kept at a restart. The basis holds about twice as many; both grow with each restart. */
  private int keep;

  private final int mostKept;

  /** The lower triangle of VᵀAV. */
  private double[][] projection;

  private final double[] scratch;
  private double[] next;
  private double[] remainder = new double[64];

  Lanczos(Pencil pencil, Cholesky factor, int wanted) {
    this.pencil = pencil;
    this.factor = factor;
    basis = new Basis(pencil.plan.size());
    keep = (wanted + 7) / 8 + 2;
    mostKept = keep + Math.min(14, SPARE_VALUES / (16 * pencil.plan.size()));
    projection = new double[8 * capacity()][8 * capacity()];
    scratch = basis.newBlock();
    next = freshStart();
  }

  /** Extends the basis, restarting first if it is full, and solves the projected problem. */
  RitzPairs advance() {
    if (basis.count() == capacity()) {
      keep = Math.min(keep + 1, mostKept);
      reduce(ritzPairs(), 8 * keep);
    }
    int target = Math.min(capacity(), Math.max(keep, basis.count() + Math.max(2, keep / 3)));
    do {
      step();
    } while (basis.count() < target && !isExhausted());
    return ritzPairs();
  }

  /** Keeps the first pairs, which have converged, and looks anew for any that they hide. */
  void restartBeyond(RitzPairs pairs, int converged) {
    reduce(pairs, converged);
    next = freshStart();
  }

  /** The first vectors x = L⁻ᵀy, in the unknowns' own order. */
  List<double[]> vectors(RitzPairs pairs, int count) {
    List<double[]> vectors = new ArrayList<>();
    for (double[] block : basis.combine(Arrays.copyOf(pairs.weights, count))) {
      factor.backward(block, pencil.check);
      for (int lane = 0; lane < 8 && vectors.size() < count; lane++) {
        double[] x = new double[pencil.plan.size()];
        for (int unknown = 0; unknown < x.length; unknown++) {
          x[unknown] = block[8 * pencil.plan.placeOf(unknown) + lane];
        }
        vectors.add(x);
      }
    }
    return vectors;
  }

  private int capacity() {
    return 2 * keep + 6;
  }

  private boolean isExhausted() {
    for (double value : next) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  private RitzPairs ritzPairs() {
    return new RitzPairs(projection, 8 * basis.count(), remainder);
  }

  private double[] freshStart() {
    double[] block = basis.randomBlock();
    basis.orthonormalise(block);
    return block;
  }

  private void step() {
    int last = basis.count();
    basis.add(next);
    System.arraycopy(next, 0, scratch, 0, scratch.length);
    next = basis.newBlock();
    factor.backward(scratch, pencil.check);
    pencil.multiply(scratch, next);
    factor.forward(next, pencil.check);
    double[][] tiles = basis.orthonormalise(next);
    for (int j = 0; j < 8; j++) {
      for (int i = 0; i < 8 * basis.count(); i++) {
        projection[8 * last + j][i] = tiles[i / 8][8 * (i % 8) + j];
      }
    }
    remainder = tiles[basis.count()];
  }

  private void reduce(RitzPairs pairs, int count) {
    basis.reduceTo(Arrays.copyOf(pairs.weights, count));
    projection = new double[8 * capacity()][8 * capacity()];
    for (int i = 0; i < count; i++) {
      projection[i][i] = pairs.values[i];
    }
  }
}
