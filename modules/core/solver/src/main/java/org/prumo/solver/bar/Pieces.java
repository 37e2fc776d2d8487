package org.prumo.solver.bar;

import java.util.Arrays;
import java.util.List;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Quantity;
import org.prumo.solver.api.FrameLoad;

/**
 * A bar cut wherever its load or its stiffness changes. Each piece has a linear load, and each
 * break a concentrated one. A load just where a rigid zone ends, or on an end without one, acts on
 * the flexible length: inside any release.
 */
final class Pieces {
  /** How far past an end a load may lie through rounding, as a fraction of the length. */
  private static final double OVERHANG = 1e-4;

  private final Span span;
  private final double[] breaks;
  private final double[] concentrated;
  private final double[] intensity;
  private final double[] gradient;
  private final boolean[] loaded = new boolean[6];
  private final int first;
  private final int last;
  private double strain;

  Pieces(Span span, List<FrameLoad> loads, double[] cuts) {
    this.span = span;
    breaks = breaks(span, loads, cuts);
    concentrated = new double[6 * breaks.length];
    intensity = new double[3 * count()];
    gradient = new double[3 * count()];
    first = nearest(span.head());
    last = nearest(span.length() - span.tail());
    for (FrameLoad load : loads) {
      if (load instanceof FrameLoad.Distributed line) {
        spread(line);
      } else if (load instanceof FrameLoad.Concentrated point) {
        for (Direction direction : Direction.ALL) {
          concentrate(nearest(point.at()), direction.index(), point.load().get(direction));
        }
      } else if (load instanceof FrameLoad.Strain heat) {
        strain += heat.strain();
      }
    }
  }

  private static double[] breaks(Span span, List<FrameLoad> loads, double[] cuts) {
    double length = span.length();
    double[] places = Arrays.copyOf(cuts, cuts.length + 2 * loads.size() + 4);
    int count = cuts.length;
    places[count++] = 0;
    places[count++] = span.head();
    places[count++] = length - span.tail();
    places[count++] = length;
    for (FrameLoad load : loads) {
      if (load instanceof FrameLoad.Distributed line) {
        places[count++] = onBar(span, line.from());
        places[count++] = onBar(span, line.to());
      } else if (load instanceof FrameLoad.Concentrated point) {
        places[count++] = onBar(span, point.at());
      }
    }
    Arrays.sort(places, 0, count);
    int kept = 1;
    for (int i = 1; i < count; i++) {
      if (places[i] - places[kept - 1] > Curve.SAME_PLACE * length) {
        places[kept++] = places[i];
      }
    }
    places[kept - 1] = length;
    return Arrays.copyOf(places, kept);
  }

  private static double onBar(Span span, double at) {
    double length = span.length();
    if (!(at >= -OVERHANG * length && at <= (1 + OVERHANG) * length)) {
      throw new IllegalArgumentException(
          "A load at " + Quantity.figures(at) + " m lies off " + span.bar().name() + ".");
    }
    return Math.max(0, Math.min(length, at));
  }

  private void spread(FrameLoad.Distributed line) {
    int from = nearest(Math.min(line.from(), line.to()));
    int to = nearest(Math.max(line.from(), line.to()));
    for (int c = 0; c < 3 && from < to; c++) {
      double start = line.start().component(c);
      double slope = (line.end().component(c) - start) / (line.to() - line.from());
      loaded[c] |= start != 0 || slope != 0;
      for (int piece = from; piece < to; piece++) {
        intensity[3 * piece + c] += start + slope * (breaks[piece] - line.from());
        gradient[3 * piece + c] += slope;
      }
    }
  }

  private void concentrate(int at, int component, double value) {
    concentrated[6 * at + component] += value;
    loaded[component] |= value != 0;
  }

  /** The break nearest to a place. */
  int nearest(double at) {
    int found = Arrays.binarySearch(breaks, at);
    if (found >= 0) {
      return found;
    }
    int after = Math.max(1, Math.min(count(), -found - 1));
    return at - breaks[after - 1] <= breaks[after] - at ? after - 1 : after;
  }

  int count() {
    return breaks.length - 1;
  }

  double[] breaks() {
    return breaks;
  }

  double length(int piece) {
    return breaks[piece + 1] - breaks[piece];
  }

  /** The break where the flexible length starts. */
  int first() {
    return first;
  }

  /** The break where the flexible length ends. */
  int last() {
    return last;
  }

  boolean isFlexible(int piece) {
    return piece >= first && piece < last;
  }

  boolean isLoaded(Direction direction) {
    return loaded[direction.index()];
  }

  double concentrated(int at, Direction direction) {
    return concentrated[6 * at + direction.index()];
  }

  /** The load for each unit of length at the start of a piece. */
  double intensity(int piece, Direction direction) {
    return direction.isRotation() ? 0 : intensity[3 * piece + direction.index()];
  }

  double gradient(int piece, Direction direction) {
    return direction.isRotation() ? 0 : gradient[3 * piece + direction.index()];
  }

  double strain() {
    return strain;
  }

  Span span() {
    return span;
  }
}
