package org.prumo.profiles.api;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The eigenvalue problem of a {@link TippingBeam}. Each node has the sideways movement v, its
 * slope, the twist θ and its rate; a fibre at height z moves v − z·θ. The matrices are banded, and
 * the critical factor is where K − λ·G stops being positive definite.
 */
final class Tipping {
  private static final int BAND = 8;
  private static final int ELEMENTS = 16;
  private static final int ELEMENTS_IN_A_BAY = 4;
  private static final double PENALTY = 1e6;

  /** Beyond this many times the plastic moment, no code reduces the resistance. */
  private static final double HARMLESS = 1e3;

  private static final double[] GAUSS = {0.0694318442, 0.3300094782, 0.6699905218, 0.9305681558};
  private static final double[] WEIGHTS = {0.1739274226, 0.3260725774, 0.3260725774, 0.1739274226};
  private static final int[] SIDEWAYS = {0, 1, 4, 5};

  private final TippingBeam beam;
  private final Piece piece;
  private final double[] nodes;
  private final double[] stiffness;
  private final double[] geometric;
  private double peak;

  Tipping(TippingBeam beam, Piece piece) {
    this.beam = beam;
    this.piece = piece;
    this.nodes = nodes(beam);
    this.stiffness = new double[4 * nodes.length * BAND];
    this.geometric = new double[stiffness.length];
    for (int element = 0; element < nodes.length - 1; element++) {
      assemble(element);
    }
    beam.loads().forEach(this::load);
    hold();
  }

  private static double[] nodes(TippingBeam beam) {
    double[] marks =
        Stream.of(
                Stream.of(0.0, beam.length()),
                beam.holds().forks().stream(),
                beam.holds().props().stream().map(TippingBeam.Prop::at))
            .flatMap(Function.identity())
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    DoubleStream.Builder nodes = DoubleStream.builder().add(0);
    double from = 0;
    for (double to : marks) {
      double share = (to - from) / beam.length();
      if (share > 2e-3) {
        int parts =
            share < 0.02 ? 1 : max(ELEMENTS_IN_A_BAY, (int) Math.ceil(ELEMENTS * share - 1e-9));
        for (int part = 1; part <= parts; part++) {
          nodes.add(from + (to - from) * part / parts);
        }
        from = to;
      }
    }
    return nodes.build().toArray();
  }

  private static double[] shape(double s, double l) {
    return new double[] {
      1 - s * s * (3 - 2 * s), l * s * (1 - s) * (1 - s), s * s * (3 - 2 * s), l * s * s * (s - 1)
    };
  }

  private void assemble(int element) {
    Properties p = piece.properties();
    double l = nodes[element + 1] - nodes[element];
    for (int point = 0; point < GAUSS.length; point++) {
      double s = GAUSS[point];
      double dx = WEIGHTS[point] * l;
      double moment = beam.moment().applyAsDouble(nodes[element] + s * l);
      peak = max(peak, abs(moment));
      double[] value = shape(s, l);
      double[] slope = {
        6 * s * (s - 1) / l, (1 - s) * (1 - 3 * s), 6 * s * (1 - s) / l, s * (3 * s - 2)
      };
      double[] curve = {
        (12 * s - 6) / (l * l), (6 * s - 4) / l, (6 - 12 * s) / (l * l), (6 * s - 2) / l
      };
      for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
          int row = 4 * element + SIDEWAYS[i];
          int column = 4 * element + SIDEWAYS[j];
          double bending = piece.e() * curve[i] * curve[j] * dx;
          double twisting = slope[i] * slope[j] * dx;
          add(stiffness, row, column, p.z().inertia() * bending);
          add(stiffness, row + 2, column + 2, p.iw() * bending + piece.g() * p.j() * twisting);
          add(geometric, row + 2, column + 2, abs(moment) * p.wagner() * twisting);
          add(geometric, row, column + 2, moment * curve[i] * value[j] * dx);
          add(geometric, column + 2, row, moment * curve[i] * value[j] * dx);
        }
      }
    }
  }

  /** Only the lower triangle is kept. */
  private static void add(double[] matrix, int row, int column, double value) {
    if (row >= column) {
      matrix[row * BAND + row - column] += value;
    }
  }

  private void load(TippingBeam.Weight weight) {
    int element = 0;
    while (element < nodes.length - 2 && nodes[element + 1] < weight.at()) {
      element++;
    }
    double l = nodes[element + 1] - nodes[element];
    double[] value = shape((weight.at() - nodes[element]) / l, l);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        add(
            geometric,
            4 * element + SIDEWAYS[i] + 2,
            4 * element + SIDEWAYS[j] + 2,
            weight.leverage() * value[i] * value[j]);
      }
    }
  }

  private void hold() {
    TippingBeam.Holds holds = beam.holds();
    double spring =
        PENALTY * piece.e() * piece.properties().z().inertia() / pow(beam.length() / ELEMENTS, 3);
    holds.props().forEach(prop -> prop(freedom(prop.at()), prop.height(), spring));
    holds
        .sheet()
        .ifPresent(
            height -> {
              for (int node = 0; node < nodes.length; node++) {
                prop(4 * node, height, spring);
                prop(4 * node + 1, height, spring * pow(beam.length() / ELEMENTS, 2));
              }
            });
    for (double fork : holds.forks()) {
      int first = freedom(fork);
      fix(first);
      fix(first + 2);
      if (holds.forks().size() == 1) {
        fix(first + 1);
        if (holds.builtIn() && piece.form() != Form.BOX) {
          fix(first + 3);
        }
      }
    }
  }

  private int freedom(double at) {
    int nearest = 0;
    for (int node = 1; node < nodes.length; node++) {
      nearest = abs(nodes[node] - at) < abs(nodes[nearest] - at) ? node : nearest;
    }
    return 4 * nearest;
  }

  private void prop(int sideways, double height, double spring) {
    add(stiffness, sideways, sideways, spring);
    add(stiffness, sideways + 2, sideways, -spring * height);
    add(stiffness, sideways + 2, sideways + 2, spring * height * height);
  }

  private void fix(int freedom) {
    stiffness[freedom * BAND] *= PENALTY * PENALTY;
  }

  double factor() {
    double[] work = new double[stiffness.length];
    double high = HARMLESS * piece.plastic(Axis.Y) * piece.fy() / peak;
    if (peak == 0 || isStable(high, work)) {
      return Double.POSITIVE_INFINITY;
    }
    double low = high * 1e-8;
    while (high > low * 1.0001) {
      double middle = sqrt(low * high);
      if (isStable(middle, work)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether Cholesky's factorisation goes through. */
  private boolean isStable(double factor, double[] lower) {
    for (int row = 0; row < 4 * nodes.length; row++) {
      int first = max(0, row / 4 * 4 - 4);
      for (int column = first; column <= row; column++) {
        int at = row * BAND + row - column;
        double sum = stiffness[at] - factor * geometric[at];
        for (int k = first; k < column; k++) {
          sum -= lower[row * BAND + row - k] * lower[column * BAND + column - k];
        }
        if (column == row && !(sum > 0)) {
          return false;
        }
        lower[at] = column == row ? sqrt(sum) : sum / lower[column * BAND];
      }
    }
    return true;
  }
}
