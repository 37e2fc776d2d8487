package org.prumo.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Modes;
import org.prumo.solver.api.Range;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Solver;
import org.prumo.solver.api.Structure;

/** Times the frame solver on a building, through its service and so on every core. */
final class BuildingBench {
  private static final int LOADINGS = 20;

  private BuildingBench() {}

  /** Preparing, twenty loadings, and the extreme moments of every bar under the first. */
  static Figures statics(Arguments arguments) {
    boolean fresh = arguments.flag("--fresh");
    Building building = Building.of(arguments);
    arguments.end();
    Frame frame = building.frame();
    List<Loading> loadings = IntStream.range(0, LOADINGS).mapToObj(building::loading).toList();
    return Figures.best(fresh, () -> statics(frame, loadings)).detailed();
  }

  /** Preparing, then the lowest modes with their Sturm check. */
  static Figures modes(Arguments arguments) {
    boolean fresh = arguments.flag("--fresh");
    int count = arguments.count("--count", 30);
    Building building = Building.of(arguments);
    arguments.end();
    Frame frame = building.frame();
    return Figures.best(fresh, () -> modes(frame, building.masses(), count)).detailed();
  }

  private static Figures statics(Frame frame, List<Loading> loadings) {
    Figures figures = new Figures();
    Structure structure = prepare(frame, figures);
    List<Response> responses = figures.time("solve", () -> structure.linear(loadings));
    double moment = figures.time("forces", () -> largestMoment(frame, responses.get(0)));
    return figures.with("largestMoment", moment);
  }

  private static Figures modes(Frame frame, double[] masses, int count) {
    Figures figures = new Figures();
    Structure structure = prepare(frame, figures);
    List<Modes.Mode> modes = figures.time("modes", () -> structure.modes(masses, count).all());
    return figures
        .with("found", modes.size())
        .with("longestPeriod", modes.get(0).period())
        .with("shortestPeriod", modes.get(modes.size() - 1).period());
  }

  private static Structure prepare(Frame frame, Figures figures) {
    Stages stages = new Stages();
    Structure structure = figures.time("prepare", () -> Solver.getDefault().prepare(frame, stages));
    figures.explain("preparing", stages.seconds());
    figures.with("unknowns", structure.unknowns()).with("bars", frame.bars().size());
    return structure;
  }

  private static double largestMoment(Frame frame, Response response) {
    double largest = 0;
    for (int bar = 0; bar < frame.bars().size(); bar++) {
      Diagram diagram = response.diagram(bar);
      for (Force moment : List.of(Force.MY, Force.MZ)) {
        Range range = diagram.range(moment);
        largest = Math.max(largest, Math.max(range.max(), -range.min()));
      }
    }
    return largest;
  }
}
