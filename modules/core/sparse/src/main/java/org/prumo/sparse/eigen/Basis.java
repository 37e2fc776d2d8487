package org.prumo.sparse.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.prumo.sparse.kernel.Kernel;
import org.prumo.sparse.kernel.Kernels;

/**
 * Orthonormal vectors in blocks of eight, each block holding a place's eight values side by side.
 * Once they span the whole space, further vectors are zero. In an 8 × 8 tile of coefficients, entry
 * 8·i + j is the share of one block's vector i in another block's vector j.
 */
final class Basis {
  /** A vector that keeps less of its length than this is orthogonalised again. */
  private static final double CANCELLED = 1e-2;

  /** A vector that keeps less than this held nothing new. */
  private static final double SPENT = 1e-14;

  private final int size;
  private final SplittableRandom random = new SplittableRandom(1);
  private List<double[]> blocks = new ArrayList<>();

  Basis(int size) {
    this.size = size;
  }

  /** How many blocks it has. */
  int count() {
    return blocks.size();
  }

  double[] block(int index) {
    return blocks.get(index);
  }

  double[] newBlock() {
    return new double[Math.multiplyExact(8, size + 8)];
  }

  double[] randomBlock() {
    double[] block = newBlock();
    for (int at = 0; at < 8 * size; at++) {
      block[at] = random.nextDouble() - 0.5;
    }
    return block;
  }

  void add(double[] block) {
    blocks.add(block);
  }

  /**
   * Makes a block orthonormal and orthogonal to the basis, filling any gap with a random vector.
   *
   * @return the tiles that rebuild it: one for each block of the basis, then one for itself
   */
  double[][] orthonormalise(double[] w) {
    double[][] tiles = new double[count() + 1][64];
    double[] original = lengths(w);
    // In exact arithmetic only the last two blocks have a share, so they go first.
    project(w, Math.max(0, count() - 2), tiles);
    double[] before = lengths(w);
    project(w, 0, tiles);
    double[] own = tiles[count()];
    double[] products = products(w, w);
    for (int j = 0; j < 8; j++) {
      double length = Math.sqrt(products[9 * j]);
      if (length <= CANCELLED * before[j]) {
        length = reorthogonalise(w, j, tiles);
        products = products(w, w);
      }
      if (length > SPENT * original[j]) {
        own[9 * j] = length;
      } else {
        length = replace(w, j);
        products = products(w, w);
      }
      for (int later = j + 1; later < 8 && length > 0; later++) {
        own[8 * j + later] = products[8 * j + later] / length;
      }
      normaliseAndRemove(w, j, length, own);
      products = products(w, w);
    }
    return tiles;
  }

  /** The blocks of vectors Σ basis[i]·weights[v][i], one vector for each v. */
  List<double[]> combine(double[][] weights) {
    List<double[]> combined = new ArrayList<>();
    for (int first = 0; first < weights.length; first += 8) {
      double[] sum = newBlock();
      for (int b = 0; b < count(); b++) {
        double[] tile = new double[64];
        for (int j = 0; j < Math.min(8, weights.length - first); j++) {
          for (int i = 0; i < 8; i++) {
            tile[8 * i + j] = -weights[first + j][8 * b + i];
          }
        }
        Kernels.best().subtractTransposed(tile, 0, block(b), 0, size, sum, 0);
      }
      combined.add(sum);
    }
    return combined;
  }

  /** Keeps only some orthonormal combinations. */
  void reduceTo(double[][] weights) {
    blocks = combine(weights);
  }

  private void project(double[] w, int from, double[][] tiles) {
    for (int b = from; b < count(); b++) {
      double[] tile = products(block(b), w);
      Kernels.best().subtractTransposed(tile, 0, block(b), 0, size, w, 0);
      for (int at = 0; at < 64; at++) {
        tiles[b][at] += tile[at];
      }
    }
  }

  /** Clears vector j of the basis and of the vectors before it, and returns its length. */
  private double reorthogonalise(double[] w, int j, double[][] tiles) {
    Kernel kernel = Kernels.best();
    for (int b = 0; b <= count(); b++) {
      double[] other = b < count() ? block(b) : w;
      double[] all = products(other, w);
      double[] tile = new double[64];
      for (int i = 0; i < (b < count() ? 8 : j); i++) {
        tile[8 * i + j] = all[8 * i + j];
        tiles[b][8 * i + j] += all[8 * i + j];
      }
      kernel.subtractTransposed(tile, 0, other, 0, size, w, 0);
    }
    return lengths(w)[j];
  }

  /** Puts a new direction in place of vector j and returns its length: zero if none is left. */
  private double replace(double[] w, int j) {
    for (int place = 0; place < size; place++) {
      w[8 * place + j] = random.nextDouble() - 0.5;
    }
    double[][] unused = new double[count() + 1][64];
    double original = lengths(w)[j];
    reorthogonalise(w, j, unused);
    double length = reorthogonalise(w, j, unused);
    return length > 1e-10 * original ? length : 0;
  }

  private void normaliseAndRemove(double[] w, int j, double length, double[] own) {
    double scale = length > 0 ? 1 / length : 0;
    for (int place = 0; place < size; place++) {
      w[8 * place + j] *= scale;
    }
    double[] tile = new double[64];
    System.arraycopy(own, 9 * j + 1, tile, 9 * j + 1, 7 - j);
    Kernels.best().subtractTransposed(tile, 0, w, 0, size, w, 0);
  }

  private double[] lengths(double[] w) {
    double[] products = products(w, w);
    double[] lengths = new double[8];
    Arrays.setAll(lengths, j -> Math.sqrt(products[9 * j]));
    return lengths;
  }

  /** The tile of dot products between the vectors of two blocks. */
  private double[] products(double[] of, double[] with) {
    double[] tile = new double[64];
    Kernels.best().negateProduct(with, 0, of, 0, size, tile, 0);
    Arrays.setAll(tile, at -> -tile[at]);
    return tile;
  }
}
