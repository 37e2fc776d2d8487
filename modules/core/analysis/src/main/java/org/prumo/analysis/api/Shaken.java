package org.prumo.analysis.api;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Side;

/**
 * A static response with spectra on top. A spectrum has no sign, so a single number is the static
 * one made larger by it, and a range is widened both ways.
 */
record Shaken(Response steady, List<Term> terms) implements Response {
  /** The magnitudes of one spectrum's response, and their factor. */
  record Term(Spectral peaks, double factor) {}

  private static double enlarge(double steady, double peak) {
    return steady + (steady < 0 ? -peak : peak);
  }

  private Six enlarged(Function<Response, Six> quantity) {
    Six base = quantity.apply(steady);
    Six peak =
        terms.stream()
            .map(term -> quantity.apply(term.peaks()).times(term.factor()))
            .reduce(Six.ZERO, Six::plus);
    return Six.of(direction -> enlarge(base.get(direction), peak.get(direction)));
  }

  @Override
  public Six displacement(int joint) {
    return enlarged(response -> response.displacement(joint));
  }

  @Override
  public Six reaction(int joint) {
    return enlarged(response -> response.reaction(joint));
  }

  @Override
  public Vector totalReaction() {
    return enlarged(response -> new Six(response.totalReaction(), Vector.ZERO)).linear();
  }

  @Override
  public List<String> warnings() {
    return steady.warnings();
  }

  @Override
  public Diagram diagram(int bar) {
    return new Along(
        steady.diagram(bar), terms.stream().map(term -> term.peaks().diagram(bar)).toList(), terms);
  }

  private record Along(Diagram steady, List<Diagram> peaks, List<Term> terms) implements Diagram {
    private double peak(ToDoubleFunction<Diagram> quantity) {
      return IntStream.range(0, peaks.size())
          .mapToDouble(i -> terms.get(i).factor() * quantity.applyAsDouble(peaks.get(i)))
          .sum();
    }

    private double enlarged(ToDoubleFunction<Diagram> quantity) {
      return enlarge(quantity.applyAsDouble(steady), peak(quantity));
    }

    @Override
    public double length() {
      return steady.length();
    }

    @Override
    public double[] breaks() {
      return steady.breaks();
    }

    @Override
    public Forces forces(double at, Side side) {
      double[] all =
          Force.ALL.stream()
              .mapToDouble(force -> enlarged(diagram -> diagram.forces(at, side).get(force)))
              .toArray();
      return new Forces(all[0], all[1], all[2], all[3], all[4], all[5]);
    }

    @Override
    public Vector displacement(double at) {
      return new Vector(
          enlarged(diagram -> diagram.displacement(at).x()),
          enlarged(diagram -> diagram.displacement(at).y()),
          enlarged(diagram -> diagram.displacement(at).z()));
    }

    @Override
    public Range range(Force force) {
      return range(station -> diagram -> diagram.forces(station.at(), station.side()).get(force));
    }

    @Override
    public Range range(Direction translation) {
      return range(
          station -> diagram -> diagram.displacement(station.at()).component(translation.index()));
    }

    private Range range(Function<Station, ToDoubleFunction<Diagram>> quantity) {
      List<Station> stations = Station.along(breaks(), length() / 8);
      ToDoubleFunction<Station> upper =
          station -> peak(quantity.apply(station)) + quantity.apply(station).applyAsDouble(steady);
      ToDoubleFunction<Station> lower =
          station -> peak(quantity.apply(station)) - quantity.apply(station).applyAsDouble(steady);
      return new Range(
          -lower.applyAsDouble(Station.highest(stations, lower)),
          upper.applyAsDouble(Station.highest(stations, upper)));
    }
  }
}
