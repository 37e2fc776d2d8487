package org.prumo.solver.nonlinear;

import java.util.ArrayList;
import java.util.List;

/**
 * The one-way parts that have let go, with Cholesky's factor of the frame's stiffness against their
 * gaps. The frame stands without all of them for just as long as that factor exists.
 */
final class OpenGaps {
  /** Rounding leaves no more than this share of a part's locked force where there is none. */
  private static final double NO_STIFFNESS = 1e-13;

  private final List<Integer> parts = new ArrayList<>();
  private final List<Influence.Column> columns = new ArrayList<>();
  private final List<double[]> factor = new ArrayList<>();

  int size() {
    return parts.size();
  }

  int part(int place) {
    return parts.get(place);
  }

  Influence.Column column(int place) {
    return columns.get(place);
  }

  /** The factor's next row for a part; its last term is the pivot, before the square root. */
  double[] border(int part, Influence.Column column) {
    int size = size();
    double[] row = new double[size + 1];
    row[size] = column.forces[part];
    for (int i = 0; i < size; i++) {
      double[] known = factor.get(i);
      double sum = column.forces[parts.get(i)];
      for (int j = 0; j < i; j++) {
        sum -= known[j] * row[j];
      }
      row[i] = sum / known[i];
      row[size] -= row[i] * row[i];
    }
    return row;
  }

  static boolean resists(double pivot, Influence.Column column) {
    return pivot > NO_STIFFNESS * column.locked;
  }

  /** How the open gaps change, free of force, as the bordering part's gap opens by one. */
  double[] following(double[] border) {
    double[] change = new double[size()];
    for (int i = size() - 1; i >= 0; i--) {
      double[] row = factor.get(i);
      change[i] = (change[i] - border[i]) / row[i];
      for (int j = 0; j < i; j++) {
        change[j] -= row[j] * change[i];
      }
    }
    return change;
  }

  void add(int part, Influence.Column column, double[] border) {
    border[size()] = Math.sqrt(border[size()]);
    parts.add(part);
    columns.add(column);
    factor.add(border);
  }

  /** Takes a row out, and turns the factor back into a triangle by Givens rotations. */
  void remove(int place) {
    parts.remove(place);
    columns.remove(place);
    factor.remove(place);
    for (int i = place; i < size(); i++) {
      double[] pivot = factor.get(i);
      double length = Math.hypot(pivot[i], pivot[i + 1]);
      double cos = pivot[i] / length;
      double sin = pivot[i + 1] / length;
      for (double[] row : factor.subList(i, size())) {
        double left = row[i];
        row[i] = cos * left + sin * row[i + 1];
        row[i + 1] = cos * row[i + 1] - sin * left;
      }
    }
  }

  /** The least stiffness against a gap, as a share of its locked force. */
  double weakest() {
    double weakest = 1;
    for (int i = 0; i < size(); i++) {
      weakest = Math.min(weakest, Math.pow(factor.get(i)[i], 2) / columns.get(i).locked);
    }
    return weakest;
  }
}
