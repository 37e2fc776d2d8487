package org.prumo.solver.constraint;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A weighted sum of a few variables. It is immutable. */
public final class Row {
  static final Row EMPTY = new Row(new int[0], new double[0]);

  /** What is left of a weight that has cancelled. Weights are cosines, or levers in metres. */
  private static final double ROUNDING = 1e-13;

  private final int[] variables;
  private final double[] weights;

  private Row(int[] variables, double[] weights) {
    this.variables = variables;
    this.weights = weights;
  }

  /** Gathers terms. */
  static final class Sum {
    private final SortedMap<Integer, Double> terms = new TreeMap<>();

    Sum plus(int variable, double weight) {
      if (weight != 0) {
        terms.merge(variable, weight, Double::sum);
      }
      return this;
    }

    Row row() {
      terms.values().removeIf(weight -> Math.abs(weight) < ROUNDING);
      int[] variables = new int[terms.size()];
      double[] weights = new double[terms.size()];
      int i = 0;
      for (Map.Entry<Integer, Double> term : terms.entrySet()) {
        variables[i] = term.getKey();
        weights[i++] = term.getValue();
      }
      return new Row(variables, weights);
    }
  }

  static Row of(int variable) {
    return new Row(new int[] {variable}, new double[] {1});
  }

  public int size() {
    return variables.length;
  }

  public int variable(int term) {
    return variables[term];
  }

  public double weight(int term) {
    return weights[term];
  }

  public double largestWeight() {
    double largest = 0;
    for (double weight : weights) {
      largest = Math.max(largest, Math.abs(weight));
    }
    return largest;
  }

  public double dot(double[] values) {
    double sum = 0;
    for (int i = 0; i < variables.length; i++) {
      sum += weights[i] * values[variables[i]];
    }
    return sum;
  }

  public void addTo(double[] values, double factor) {
    for (int i = 0; i < variables.length; i++) {
      values[variables[i]] += factor * weights[i];
    }
  }
}
