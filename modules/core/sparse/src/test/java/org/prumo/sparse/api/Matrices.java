package org.prumo.sparse.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ojalgo.matrix.store.R064Store;

/** Collects entries into a test matrix, and makes the usual ones. */
final class Matrices {
  private record Entry(int i, int j, double value) {}

  private final int size;
  private final List<Entry> entries = new ArrayList<>();

  Matrices(int size) {
    this.size = size;
  }

  Matrices add(int i, int j, double value) {
    entries.add(new Entry(i, j, value));
    return this;
  }

  Matrices spring(int i, int j, double stiffness) {
    return add(i, i, stiffness).add(j, j, stiffness).add(i, j, -stiffness);
  }

  SymmetricMatrix build() {
    Pattern.Builder pattern = Pattern.builder(size);
    entries.forEach(entry -> pattern.couple(entry.i, entry.j));
    SymmetricMatrix matrix = new SymmetricMatrix(pattern.build());
    entries.forEach(entry -> matrix.add(entry.i, entry.j, entry.value));
    return matrix;
  }

  /** The seven-point Laplacian of a box, held all round. */
  static SymmetricMatrix box(int nx, int ny, int nz) {
    Matrices box = new Matrices(nx * ny * nz);
    for (int i = 0; i < nx * ny * nz; i++) {
      box.add(i, i, 6);
      if (i % nx > 0) {
        box.add(i, i - 1, -1);
      }
      if (i / nx % ny > 0) {
        box.add(i, i - nx, -1);
      }
      if (i >= nx * ny) {
        box.add(i, i - nx * ny, -1);
      }
    }
    return box.build();
  }

  /** The box's eigenvalues in closed form, ascending. */
  static double[] boxEigenvalues(int nx, int ny, int nz) {
    double[] values = new double[nx * ny * nz];
    for (int i = 0; i < values.length; i++) {
      values[i] = wave(i % nx, nx) + wave(i / nx % ny, ny) + wave(i / (nx * ny), nz);
    }
    Arrays.sort(values);
    return values;
  }

  private static double wave(int index, int points) {
    return 4 * Math.pow(Math.sin((index + 1) * Math.PI / (2 * (points + 1))), 2);
  }

  /** A positive definite sum of small random blocks, on nodes of one to six unknowns. */
  static SymmetricMatrix random(int size, Random random) {
    Matrices sum = new Matrices(size);
    int node = 1 + random.nextInt(6);
    for (int i = 0; i < size; i++) {
      sum.add(i, i, 0.1 + random.nextDouble());
    }
    for (int link = random.nextInt(1 + 3 * size / node); link > 0; link--) {
      int a = random.nextInt(size) / node * node;
      int b = random.nextInt(size) / node * node;
      int[] unknowns =
          IntStream.range(0, 2 * node)
              .map(k -> k < node ? a + k : b + k - node)
              .filter(k -> k < size)
              .distinct()
              .toArray();
      double[] shape = vector(unknowns.length, random);
      for (int i = 0; i < unknowns.length; i++) {
        for (int j = 0; j <= i; j++) {
          sum.add(unknowns[i], unknowns[j], shape[i] * shape[j]);
        }
      }
    }
    return sum.build();
  }

  static SymmetricMatrix diagonal(double... values) {
    Matrices matrix = new Matrices(values.length);
    for (int i = 0; i < values.length; i++) {
      matrix.add(i, i, values[i]);
    }
    return matrix.build();
  }

  static SymmetricMatrix identity(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return diagonal(ones);
  }

  static double[] vector(int size, Random random) {
    return random.doubles(size, -1, 1).toArray();
  }

  static Factor factor(SymmetricMatrix matrix) {
    return Elimination.of(matrix.pattern(), Work.DEFAULT).factorise(matrix, Work.DEFAULT);
  }

  static R064Store dense(SymmetricMatrix matrix) {
    R064Store dense = R064Store.FACTORY.make(matrix.size(), matrix.size());
    matrix.forEach(
        (i, j, value) -> {
          dense.set(i, j, value);
          dense.set(j, i, value);
        });
    return dense;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The length of a − factor·b beside that of a. */
  static double misfit(double[] a, double factor, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += Math.pow(a[i] - factor * b[i], 2);
    }
    return Math.sqrt(sum / dot(a, a));
  }
}
