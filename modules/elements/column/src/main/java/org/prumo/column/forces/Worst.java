package org.prumo.column.forces;

import java.util.Comparator;

/** The situation in which a measure is greatest. A value that is not a number is worst of all. */
public record Worst(Acting acting, double value) {
  public static final Comparator<Worst> BY_VALUE = Comparator.comparingDouble(Worst::value);
}
