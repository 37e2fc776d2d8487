package org.prumo.analysis.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.prumo.solver.api.Side;

/** A place on a member, and the side of it that is meant if a diagram jumps there. */
public record Station(double at, Side side) {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int SEARCH_STEPS = 14;

  public static Station before(double at) {
    return new Station(at, Side.BEFORE);
  }

  public static Station after(double at) {
    return new Station(at, Side.AFTER);
  }

  /** Stations on both sides of ascending breaks, and at most a step apart between them. */
  public static List<Station> along(double[] breaks, double step) {
    List<Station> stations = new ArrayList<>();
    for (int i = 1; i < breaks.length; i++) {
      double length = breaks[i] - breaks[i - 1];
      int parts = Math.max(2, (int) Math.ceil(length / step - 1e-9));
      for (int part = 0; part < parts; part++) {
        stations.add(after(breaks[i - 1] + length * part / parts));
      }
      stations.add(before(breaks[i]));
    }
    return stations;
  }

  /**
   * Where a function is greatest. It is tried at the stations, and searched around each local peak.
   */
  public static Station highest(List<Station> stations, ToDoubleFunction<Station> function) {
    return peaks(stations, function).stream()
        .max(Comparator.comparingDouble(function))
        .orElse(stations.get(0));
  }

  /** The local peaks of a function that is smooth between the stations' breaks. */
  public static List<Station> peaks(List<Station> stations, ToDoubleFunction<Station> function) {
    double[] values = stations.stream().mapToDouble(function).toArray();
    List<Station> peaks = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Station here = stations.get(i);
      int left = i > 0 && stations.get(i - 1).at() < here.at() ? i - 1 : i;
      int right = i + 1 < values.length && stations.get(i + 1).at() > here.at() ? i + 1 : i;
      if ((left == i || values[i] > values[left]) && !(values[i] < values[right])) {
        peaks.add(search(stations.get(left).at(), stations.get(right).at(), here, function));
      }
    }
    return peaks;
  }

  /** A golden-section search. The known station stays the answer unless it is clearly beaten. */
  private static Station search(
      double from, double to, Station known, ToDoubleFunction<Station> function) {
    double best = function.applyAsDouble(known);
    if (known.at() == from || known.at() == to) {
      double inward = known.at() + (known.at() == from ? 1e-3 : -1e-3) * (to - from);
      if (from == to || function.applyAsDouble(after(inward)) <= best) {
        return known;
      }
    }
    double near = from;
    double far = to;
    double inner = near + GOLDEN * (far - near);
    double value = function.applyAsDouble(after(inner));
    for (int step = 0; step < SEARCH_STEPS; step++) {
      double probe = near + far - inner;
      double probed = function.applyAsDouble(after(probe));
      if (probed > value) {
        far = inner;
        inner = probe;
        value = probed;
      } else {
        near = far;
        far = probe;
      }
    }
    return value > best + 1e-9 * Math.abs(best) ? after(inner) : known;
  }
}
