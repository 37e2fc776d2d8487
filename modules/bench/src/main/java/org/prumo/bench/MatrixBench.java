package org.prumo.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.prumo.sparse.api.Elimination;
import org.prumo.sparse.api.Factor;
import org.prumo.sparse.api.SymmetricMatrix;
import org.prumo.sparse.api.Work;

/** Times ordering, factorisation and twenty right-hand sides of ones, on a matrix from a file. */
final class MatrixBench {
  private static final int RIGHT_HAND_SIDES = 20;

  private MatrixBench() {}

  static Figures run(Arguments arguments) throws IOException {
    Work work = new Work(arguments.count("--threads", 1), () -> {});
    boolean fresh = arguments.flag("--fresh");
    boolean detail = arguments.flag("--detail");
    Path file = Path.of(arguments.next("FILE.mtx"));
    arguments.end();
    SymmetricMatrix matrix = MatrixMarket.read(file);
    double[][] loads = new double[RIGHT_HAND_SIDES][matrix.size()];
    for (double[] load : loads) {
      Arrays.fill(load, 1);
    }
    Figures best = Figures.best(fresh, () -> once(matrix, loads, work));
    return detail ? best.detailed() : best;
  }

  private static Figures once(SymmetricMatrix matrix, double[][] loads, Work work) {
    Figures figures = new Figures();
    Elimination elimination = figures.time("order", () -> Elimination.of(matrix.pattern(), work));
    Factor factor = figures.time("factorise", () -> elimination.factorise(matrix, work));
    double[][] solutions = figures.time("solve", () -> factor.solve(loads, work));
    double worst = 0;
    for (int i = 0; i < loads.length; i++) {
      worst = Math.max(worst, residual(matrix.times(solutions[i]), loads[i]));
    }
    return figures.with("fill", elimination.fill()).with("residual", worst);
  }

  /** ‖Kx − b‖₂ / ‖b‖₂. */
  private static double residual(double[] product, double[] load) {
    double error = 0;
    double size = 0;
    for (int i = 0; i < load.length; i++) {
      error += (product[i] - load[i]) * (product[i] - load[i]);
      size += load[i] * load[i];
    }
    return Math.sqrt(error / size);
  }
}
