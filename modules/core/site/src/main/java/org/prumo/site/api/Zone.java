package org.prumo.site.api;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A box of space in which a surface has one pressure, positive towards the surface.
 *
 * @param along from the building's windward face
 * @param across from one of its sides
 * @param up from the ground
 */
public record Zone(String name, double pressure, Reach along, Reach across, Reach up) {
  /** The stretch between two places, either of which may be infinite. */
  public record Reach(double from, double to) {
    public static final Reach ALL = new Reach(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The length that it shares with another stretch. */
    public double overlap(double start, double end) {
      return Math.max(0, Math.min(to, end) - Math.max(from, start));
    }
  }

  /** The end of a zone that runs on to the edge of the building. */
  public static final double END = Double.POSITIVE_INFINITY;

  /** A zone that covers a whole surface. */
  public static Zone of(String name, double pressure) {
    return new Zone(name, pressure, Reach.ALL, Reach.ALL, new Reach(0, END));
  }

  /** Bands at most a step high, each with the pressure at its middle. The last has no top. */
  public static List<Zone> bands(
      String name, double height, double step, DoubleUnaryOperator pressure) {
    int count = Math.max(1, (int) Math.ceil(height / step - 1e-9));
    double band = height / count;
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                of(name, pressure.applyAsDouble((i + 0.5) * band))
                    .up(i * band, i + 1 < count ? (i + 1) * band : END))
        .toList();
  }

  /** A zone that starts at 0 also holds whatever juts out before it. */
  public Zone along(double from, double to) {
    return new Zone(name, pressure, new Reach(from == 0 ? -END : from, to), across, up);
  }

  public Zone across(double from, double to) {
    return new Zone(name, pressure, along, new Reach(from == 0 ? -END : from, to), up);
  }

  public Zone up(double from, double to) {
    return new Zone(name, pressure, along, across, new Reach(from, to));
  }

  public Zone times(double factor) {
    return new Zone(name, pressure * factor, along, across, up);
  }
}
