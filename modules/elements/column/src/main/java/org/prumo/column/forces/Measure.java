package org.prumo.column.forces;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.prumo.solver.api.Force;

/**
 * How hard some forces work a lift at one place. The search takes it to be about convex in them.
 */
public interface Measure {
  double of(Acting acting);

  /** The stations whose forces it reads. */
  List<Integer> stations();

  /** The forces that it reads there. */
  List<Force> forces();

  /** A measure from its three parts. */
  static Measure of(List<Integer> stations, List<Force> forces, ToDoubleFunction<Acting> function) {
    return new Measure() {
      @Override
      public double of(Acting acting) {
        return function.applyAsDouble(acting);
      }

      @Override
      public List<Integer> stations() {
        return stations;
      }

      @Override
      public List<Force> forces() {
        return forces;
      }
    };
  }
}
