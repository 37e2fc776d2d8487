package org.prumo.solver.constraint;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Sparse Gaussian elimination of equations that say a {@link Row} is zero. Each one makes a
 * variable depend on those that are still free. Variables from the given count upwards are
 * parameters, and always stay free.
 */
final class Echelon {
  /** An equation whose weights have all fallen below this says nothing new. */
  static final double DEPENDENT = 1e-6;

  /** A preferred pivot is taken unless it is smaller than this share of the largest. */
  private static final double THRESHOLD = 1e-3;

  private final @Nullable Row[] solved;

  /** How many variables had been eliminated when each one's row was last brought up to date. */
  private final int[] updated;

  private int eliminated = 1;

  Echelon(int variables) {
    solved = new Row[variables];
    updated = new int[variables];
  }

  /** Sets a free variable to a sum of free ones. */
  void set(int variable, Row value) {
    solved[variable] = value;
    updated[variable] = ++eliminated;
  }

  boolean isFree(int variable) {
    return variable >= solved.length || solved[variable] == null;
  }

  /**
   * Imposes an equation, solving it for the preferred variable (if not negative) where that is
   * safe.
   *
   * @return what it asks of the parameters, if it followed from the others; or else an empty row
   */
  Row impose(Row equation, int preferred) {
    for (int i = 0; i < equation.size(); i++) {
      update(equation.variable(i));
    }
    Row row = substitute(equation);
    int pivot = pivot(row, preferred);
    Row.Sum rest = new Row.Sum();
    for (int i = 0; i < row.size(); i++) {
      if (pivot >= 0 && i != pivot) {
        rest.plus(row.variable(i), -row.weight(i) / row.weight(pivot));
      } else if (pivot < 0 && Math.abs(row.weight(i)) > DEPENDENT) {
        rest.plus(row.variable(i), row.weight(i));
      }
    }
    if (pivot < 0) {
      return rest.row();
    }
    set(row.variable(pivot), rest.row());
    return Row.EMPTY;
  }

  private int pivot(Row row, int preferred) {
    int best = -1;
    int wanted = -1;
    double largest = DEPENDENT;
    for (int i = 0; i < row.size() && row.variable(i) < solved.length; i++) {
      wanted = row.variable(i) == preferred ? i : wanted;
      if (Math.abs(row.weight(i)) >= largest) {
        largest = Math.abs(row.weight(i));
        best = i;
      }
    }
    boolean safe = best >= 0 && wanted >= 0 && Math.abs(row.weight(wanted)) >= THRESHOLD * largest;
    return safe ? wanted : best;
  }

  /** A variable in terms of those that are free. */
  Row value(int variable) {
    update(variable);
    Row row = stored(variable);
    return row == null ? Row.of(variable) : row;
  }

  private @Nullable Row stored(int variable) {
    return variable < solved.length ? solved[variable] : null;
  }

  private boolean isStale(int variable) {
    Row row = stored(variable);
    return row != null && row.size() > 0 && updated[variable] != eliminated;
  }

  /** Depth first, with a stack of its own because a chain of bars may be very long. */
  private void update(int variable) {
    if (!isStale(variable)) {
      return;
    }
    Deque<Integer> waiting = new ArrayDeque<>();
    waiting.push(variable);
    while (!waiting.isEmpty()) {
      int next = waiting.element();
      Row row = stored(next);
      int depth = waiting.size();
      boolean changed = false;
      for (int i = 0; row != null && i < row.size(); i++) {
        changed |= !isFree(row.variable(i));
        if (isStale(row.variable(i))) {
          waiting.push(row.variable(i));
        }
      }
      if (waiting.size() == depth) {
        solved[next] = changed && row != null ? substitute(row) : row;
        updated[next] = eliminated;
        waiting.pop();
      }
    }
  }

  private Row substitute(Row row) {
    Row.Sum sum = new Row.Sum();
    for (int i = 0; i < row.size(); i++) {
      Row value = stored(row.variable(i));
      if (value == null) {
        sum.plus(row.variable(i), row.weight(i));
      } else {
        for (int j = 0; j < value.size(); j++) {
          sum.plus(value.variable(j), row.weight(i) * value.weight(j));
        }
      }
    }
    return sum.row();
  }
}
